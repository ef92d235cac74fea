package dev.typebridge.internal.binding.run;

import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.validation.Validators;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is checked once the values are converted.
 *
 * @param rules gives the validators for an object, or is null if there are none for any
 * @param validators gives null if there are no constraints to check
 */
public record Checks(
        @Nullable Function<Object, List<BindingValidator<Object>>> rules,
        Supplier<@Nullable Validators> validators,
        List<Class<?>> groups) {

    public static final Checks NONE = new Checks(null, () -> null, List.of());
}
