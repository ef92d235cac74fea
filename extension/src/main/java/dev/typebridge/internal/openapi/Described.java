package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.format.Annotations;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** What constraints and OpenAPI's annotations say about a value. Constraints go by name, since their API may be absent. */
final class Described {

    private static final String CONSTRAINTS = "jakarta.validation.constraints.";

    private Described() {}

    static boolean hasOwnSchema(TypeRef<?> type) {
        return Stream.concat(type.annotation(Parameter.class).map(Parameter::schema).stream(), schemaOn(type).stream())
                .anyMatch(schema -> schema.type() != SchemaType.DEFAULT
                        || schema.implementation() != Void.class
                        || !schema.ref().isEmpty());
    }

    static boolean isHidden(TypeRef<?> type) {
        return type.annotation(Parameter.class).filter(Parameter::hidden).isPresent()
                || schemaOn(type).filter(schema -> schema.hidden()).isPresent();
    }

    static boolean isRequired(TypeRef<?> type) {
        return Stream.of("NotNull", "NotBlank", "NotEmpty")
                .anyMatch(name -> constraint(type, name).isPresent());
    }

    static void apply(TypeRef<?> type, Schema schema) {
        Stream.concat(
                        type.annotation(Parameter.class).map(Parameter::description).stream(),
                        schemaOn(type).map(given -> given.description()).stream())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .ifPresent(schema::setDescription);
        schemaOn(type)
                .map(given -> given.example())
                .filter(text -> !text.isEmpty())
                .ifPresent(schema::setExample);
        boolean isText = type.rawType() == String.class;
        if (isText || schema.getItems() != null) {
            member(type, "Size", "min", Integer.class)
                    .filter(min -> min > 0)
                    .ifPresent(isText ? schema::setMinLength : schema::setMinItems);
            member(type, "Size", "max", Integer.class)
                    .filter(max -> max < Integer.MAX_VALUE)
                    .ifPresent(isText ? schema::setMaxLength : schema::setMaxItems);
        }
        if (isText) {
            member(type, "Pattern", "regexp", String.class).ifPresent(schema::setPattern);
        }
    }

    static void applyRange(TypeRef<?> type, Schema schema) {
        bound(type, "Min", "DecimalMin", "PositiveOrZero").ifPresent(schema::setMinimum);
        bound(type, "Max", "DecimalMax", "NegativeOrZero").ifPresent(schema::setMaximum);
    }

    /** Leaves out an exclusive bound, which OpenAPI 3.0 and 3.1 write differently. */
    private static Optional<BigDecimal> bound(TypeRef<?> type, String whole, String decimal, String zero) {
        return member(type, whole, "value", Long.class)
                .map(BigDecimal::valueOf)
                .or(() -> member(type, decimal, "inclusive", Boolean.class)
                        .filter(inclusive -> inclusive)
                        .flatMap(inclusive -> member(type, decimal, "value", String.class))
                        .map(BigDecimal::new))
                .or(() -> constraint(type, zero).map(found -> BigDecimal.ZERO));
    }

    private static Optional<org.eclipse.microprofile.openapi.annotations.media.Schema> schemaOn(TypeRef<?> type) {
        return type.annotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
    }

    private static Optional<Annotation> constraint(TypeRef<?> type, String name) {
        return type.annotations().stream()
                .filter(annotation -> annotation.annotationType().getName().equals(CONSTRAINTS + name))
                .findFirst();
    }

    private static <T> Optional<T> member(TypeRef<?> type, String constraint, String name, Class<T> kind) {
        return constraint(type, constraint).map(annotation -> kind.cast(Annotations.member(annotation, name)));
    }
}
