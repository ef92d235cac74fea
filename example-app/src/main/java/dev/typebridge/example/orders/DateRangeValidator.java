package dev.typebridge.example.orders;

import dev.typebridge.bind.BindingValidator;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;

/** A rule about two fields, reported at the one to change. */
@ApplicationScoped
public class DateRangeValidator implements BindingValidator<DateRange> {

    @Override
    public void validate(DateRange range, Errors errors) {
        if (range.to().orElse(LocalDate.MAX).isBefore(range.from().orElse(LocalDate.MIN))) {
            errors.reject("to", "{range.backwards}");
        }
    }
}
