package dev.typebridge.example.orders;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Order(
        long id,
        Status status,
        LocalDate placed,
        String placedBy,
        String customer,
        @Nullable LocalDate due,
        Address address,
        List<Line> lines) {}
