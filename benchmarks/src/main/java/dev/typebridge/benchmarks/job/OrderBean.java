package dev.typebridge.benchmarks.job;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bean with ten keys. */
public final class OrderBean extends Bean {

    private long id;
    private @Nullable String name;
    private int quantity;
    private boolean gift;
    private @Nullable Status status;
    private @Nullable LocalDate placed;
    private @Nullable List<Integer> items;
    private @Nullable AddressBean address;

    public OrderBean() {}

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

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

    public boolean isGift() {
        return gift;
    }

    public void setGift(boolean gift) {
        this.gift = gift;
    }

    public @Nullable Status getStatus() {
        return status;
    }

    public void setStatus(Status status) {
        this.status = status;
    }

    public @Nullable LocalDate getPlaced() {
        return placed;
    }

    public void setPlaced(LocalDate placed) {
        this.placed = placed;
    }

    public @Nullable List<Integer> getItems() {
        return items;
    }

    public void setItems(List<Integer> items) {
        this.items = items;
    }

    public @Nullable AddressBean getAddress() {
        return address;
    }

    public void setAddress(AddressBean address) {
        this.address = address;
    }

    @Override
    List<@Nullable Object> state() {
        return Arrays.asList(id, name, quantity, gift, status, placed, items, address);
    }
}
