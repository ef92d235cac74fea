package dev.typebridge.example.orders;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

public record Address(
        @NotBlank @Size(max = 80) String street,
        @NotBlank @Size(max = 10) String postcode,
        @NotBlank @Size(max = 80) String city) {}
