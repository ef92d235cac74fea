package dev.typebridge.benchmarks.job;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nested bean. */
public final class AddressBean extends Bean {

    private @Nullable String street;
    private @Nullable String city;
    private int zip;

    public AddressBean() {}

    public @Nullable String getStreet() {
        return street;
    }

    public void setStreet(String street) {
        this.street = street;
    }

    public @Nullable String getCity() {
        return city;
    }

    public void setCity(String city) {
        this.city = city;
    }

    public int getZip() {
        return zip;
    }

    public void setZip(int zip) {
        this.zip = zip;
    }

    @Override
    List<@Nullable Object> state() {
        return Arrays.asList(street, city, zip);
    }
}
