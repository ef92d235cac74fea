package dev.typebridge.internal.rest.constraint;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.problem.RequestErrors;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A violation, under the name that the client used.
 *
 * @param declaration what it is about; null for a rule about several parameters, or a violation from deeper code
 */
public record LocatedViolation(@Nullable ParamDeclaration declaration, InputError error) {

    /** Providers give violations as a set, while a response should be the same each time. */
    static final Comparator<LocatedViolation> ORDER = Comparator.comparing(
            LocatedViolation::error,
            Comparator.comparingInt((InputError error) -> error.path().length())
                    .thenComparing(InputError::path)
                    .thenComparing(InputError::source)
                    .thenComparing(InputError::code)
                    .thenComparing(InputError::message));

    public void addTo(RequestErrors errors) {
        errors.add(error);
    }
}
