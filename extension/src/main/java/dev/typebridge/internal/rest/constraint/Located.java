package dev.typebridge.internal.rest.constraint;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.problem.Errors;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A violation, under the name that the client used.
 *
 * @param declaration what it is about; null for a rule about several parameters, or a violation from deeper code
 */
public record Located(@Nullable Declaration declaration, InputError error) {

    /** Providers give violations as a set, while a response should be the same each time. */
    static final Comparator<Located> ORDER = Comparator.comparing(
            Located::error,
            Comparator.comparingInt((InputError error) -> error.path().length())
                    .thenComparing(InputError::path)
                    .thenComparing(InputError::source)
                    .thenComparing(InputError::code)
                    .thenComparing(InputError::message));

    public void addTo(Errors errors) {
        errors.add(error);
    }
}
