package dev.typebridge.example.orders;

import dev.typebridge.bind.BindingValidator;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;

/** A rule in plain code: no discount beyond 50%. It is asked about every line, wherever one is bound. */
@ApplicationScoped
public class DiscountValidator implements BindingValidator<Line> {

    @Override
    public void validate(Line line, Errors errors) {
        if (line.sku() == null || line.price() == null) {
            return; // @NotNull reports these.
        }
        BigDecimal lowest = line.sku().listPrice().multiply(new BigDecimal("0.5"));
        if (line.price().compareTo(lowest) < 0) {
            errors.reject("price", "too-low", "{price.too-low}");
        }
    }
}
