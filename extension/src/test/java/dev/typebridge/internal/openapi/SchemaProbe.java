package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import java.util.stream.Stream;

/** Shows OddBeansTest the types that OpenAPI finds within a body. */
public final class SchemaProbe {

    private SchemaProbe() {}

    public static Stream<String> parts(Class<?> type) {
        return BodyTypes.partsOf(type).map(part -> TypeRef.of(part).rawType().getSimpleName());
    }
}
