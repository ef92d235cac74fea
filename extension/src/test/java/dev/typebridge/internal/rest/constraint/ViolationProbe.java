package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.validation.ViolationPath;
import java.util.List;
import java.util.stream.Stream;

/** Shows OddBeansTest the name of a violated property in a JSON body. */
public final class ViolationProbe {

    private ViolationProbe() {}

    public static Stream<String> name(Class<?> type, String property) {
        ViolationPath violation = new ViolationPath(List.of(new ViolationPath.Named(property)), null, null);
        return Stream.of(BodyPaths.of(TypeRef.of(type), violation));
    }
}
