package dev.typebridge.example.orders;

import jakarta.validation.Valid;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a client may say about a new order, under names such as {@code address.city} and {@code lines[0].qty}. */
public record OrderForm(
        @NotBlank @Size(max = 80) String customer,
        @FutureOrPresent @Nullable LocalDate due,
        @NotNull @Valid Address address,
        @Size(min = 1, max = 20, message = "{lines.count}") List<@Valid Line> lines) {}
