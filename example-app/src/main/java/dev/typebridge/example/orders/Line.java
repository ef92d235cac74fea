package dev.typebridge.example.orders;

import dev.typebridge.example.catalogue.Sku;
import dev.typebridge.format.NumberFormat;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;

/** One line of an order. Its quantity and agreed unit price are read in the request's language: 1,199.50 or 1.199,50. */
public record Line(
        @NotNull Sku sku,
        @NumberFormat @Min(1) @Max(9999) int qty,

        @NotNull @NumberFormat @Digits(integer = 6, fraction = 2)
        BigDecimal price) {}
