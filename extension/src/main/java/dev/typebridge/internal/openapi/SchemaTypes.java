package dev.typebridge.internal.openapi;

import dev.typebridge.internal.type.Invoker;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Reads and writes the type of a schema, which is one value in version 3 of the API and a list in version 4. */
final class SchemaTypes {

    private static final Invoker GET_TYPE = method(method -> method.getName().equals("getType"));
    private static final Invoker SET_TYPE = method(
            method -> (method.getName().equals("setType") || method.getName().equals("addType"))
                    && method.getParameterTypes()[0] == SchemaType.class);

    private SchemaTypes() {}

    private static Invoker method(Predicate<Method> wanted) {
        return Stream.of(Schema.class.getMethods())
                .filter(wanted)
                .map(Invoker::of)
                .findFirst()
                .orElseThrow();
    }

    static Schema typed(SchemaType type) {
        Schema schema = OASFactory.createSchema();
        SET_TYPE.invoke(schema, type);
        return schema;
    }

    static boolean isOfType(Schema schema, SchemaType wanted) {
        Object type = GET_TYPE.invoke(schema);
        return type instanceof Collection<?> several ? several.contains(wanted) : wanted.equals(type);
    }

    static boolean isText(Schema schema) {
        return isOfType(schema, SchemaType.STRING);
    }

    /** Tells whether a scanner has given up on a type: Payara's does so even for a date or an enum. */
    static boolean saysNothing(@Nullable Schema schema) {
        if (schema == null || isOfType(schema, SchemaType.OBJECT)) {
            return true;
        }
        if (isOfType(schema, SchemaType.ARRAY)) {
            return saysNothing(schema.getItems());
        }
        return GET_TYPE.invoke(schema) == null
                && schema.getRef() == null
                && Stream.of(schema.getAllOf(), schema.getAnyOf(), schema.getOneOf())
                        .allMatch(parts -> parts == null || parts.isEmpty());
    }
}
