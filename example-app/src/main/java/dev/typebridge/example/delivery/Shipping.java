package dev.typebridge.example.delivery;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.ws.rs.DefaultValue;
import java.math.BigDecimal;

/** The settings shipping.days, shipping.fee and shipping.free-from. A bad one stops the service from starting. */
public record Shipping(
        @DefaultValue("2") @Min(1) @Max(30) int days,
        @DefaultValue("4.90") @PositiveOrZero BigDecimal fee,
        @DefaultValue("50") @PositiveOrZero BigDecimal freeFrom) {

    BigDecimal feeFor(BigDecimal price) {
        return price.compareTo(freeFrom) < 0 ? fee : BigDecimal.ZERO;
    }
}
