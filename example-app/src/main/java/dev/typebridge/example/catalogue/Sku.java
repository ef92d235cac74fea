package dev.typebridge.example.catalogue;

import java.math.BigDecimal;

/** A stock-keeping unit: one thing that the shop sells. Requests name it by its code. */
public record Sku(String code, String name, BigDecimal listPrice) {}
