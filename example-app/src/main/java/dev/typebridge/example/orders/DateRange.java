package dev.typebridge.example.orders;

import java.time.LocalDate;
import java.util.Optional;

/** The days from one to another, both included. Either end may be open. */
public record DateRange(Optional<LocalDate> from, Optional<LocalDate> to) {

    boolean contains(LocalDate day) {
        return from.filter(day::isBefore).isEmpty() && to.filter(day::isAfter).isEmpty();
    }
}
