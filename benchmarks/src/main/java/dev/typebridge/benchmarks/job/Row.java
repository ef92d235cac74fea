package dev.typebridge.benchmarks.job;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a {@link Sheet}. */
public final class Row extends Bean {

    private @Nullable String name;
    private int quantity;
    private @Nullable BigDecimal price;

    public Row() {}

    public @Nullable String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public int getQuantity() {
        return quantity;
    }

    public void setQuantity(int quantity) {
        this.quantity = quantity;
    }

    public @Nullable BigDecimal getPrice() {
        return price;
    }

    public void setPrice(BigDecimal price) {
        this.price = price;
    }

    @Override
    List<@Nullable Object> state() {
        return Arrays.asList(name, quantity, price);
    }
}
