package dev.typebridge.example.orders;

import dev.typebridge.example.catalogue.Sku;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DefaultValue;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A query such as {@code ?customer=tea&status=open,shipped&sku=TEA-1&placed.from=2024-03-01&limit=5}. */
public record OrderSearch(
        @Size(max = 80) @Nullable String customer,
        Set<Status> status,
        @Nullable Sku sku,
        @Nullable DateRange placed,
        @DefaultValue("20") @Min(1) @Max(100) int limit) {

    boolean matches(Order order) {
        return (customer == null || lower(order.customer()).contains(lower(customer)))
                && (status.isEmpty() || status.contains(order.status()))
                && (sku == null || order.lines().stream().map(Line::sku).anyMatch(sku::equals))
                && (placed == null || placed.contains(order.placed()));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
