package dev.typebridge.example.orders;

public enum Status {
    OPEN,
    PACKED,
    SHIPPED,
    CANCELLED
}
