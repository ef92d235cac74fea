package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.validation.Violation;
import java.util.List;
import java.util.stream.Stream;

/** Shows OddBeansTest the name of a violated property in a JSON body. */
public final class ViolationProbe {

    private ViolationProbe() {}

    public static Stream<String> name(Class<?> type, String property) {
        Violation violation = new Violation(List.of(new Violation.Named(property)), "NotNull", "is null", null, null);
        return Stream.of(BodyPaths.of(TypeRef.of(type), violation));
    }
}
