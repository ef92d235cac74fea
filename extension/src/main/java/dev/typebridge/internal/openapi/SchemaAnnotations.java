package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/**
 * What OpenAPI's own annotations say about a value.
 *
 * @param schemas the first that speaks of something wins
 */
record SchemaAnnotations(Optional<Parameter> parameter, List<Schema> schemas) {

    private static final Set<SchemaType> SCALARS =
            Set.of(SchemaType.STRING, SchemaType.INTEGER, SchemaType.NUMBER, SchemaType.BOOLEAN);

    /** Reads the annotations of a parameter or a member. */
    static SchemaAnnotations on(TypeRef<?> type) {
        Optional<Parameter> parameter = type.annotation(Parameter.class);
        return new SchemaAnnotations(
                parameter,
                Stream.concat(parameter.map(Parameter::schema).stream(), type.annotation(Schema.class).stream())
                        .toList());
    }

    /** Reads the annotation of a class, unless that describes it as an object, which its text is not. */
    static SchemaAnnotations ofClass(Class<?> type) {
        return new SchemaAnnotations(
                Optional.empty(),
                Stream.ofNullable(type.getAnnotation(Schema.class))
                        .filter(schema -> SCALARS.contains(schema.type()))
                        .toList());
    }

    static boolean isComplete(Schema schema) {
        return schema.type() != SchemaType.DEFAULT
                || schema.implementation() != Void.class
                || !schema.ref().isEmpty();
    }

    boolean hasOwnSchema() {
        return schemas.stream().anyMatch(SchemaAnnotations::isComplete);
    }

    boolean isHidden() {
        return parameter.filter(Parameter::hidden).isPresent()
                || schemas.stream().anyMatch(Schema::hidden);
    }

    boolean isRequired() {
        return parameter.filter(Parameter::required).isPresent()
                || schemas.stream().anyMatch(Schema::required);
    }

    /** Gives the name of the scalar type that the annotations ask for. */
    Optional<String> scalarType() {
        return schemas.stream()
                .map(Schema::type)
                .filter(SCALARS::contains)
                .map(SchemaType::name)
                .findFirst();
    }

    /** Writes what concerns a value as a whole, which may be a list. */
    void applyToWhole(org.eclipse.microprofile.openapi.models.media.Schema schema) {
        text(Parameter::description, Schema::description).ifPresent(schema::setDescription);
        text(Parameter::example, Schema::example).ifPresent(schema::setExample);
        text(Schema::title).ifPresent(schema::setTitle);
        if (parameter.filter(Parameter::deprecated).isPresent()
                || schemas.stream().anyMatch(Schema::deprecated)) {
            schema.setDeprecated(true);
        }
    }

    /** Writes what concerns one text. */
    void applyToScalar(org.eclipse.microprofile.openapi.models.media.Schema schema) {
        text(Schema::format).ifPresent(schema::setFormat);
        text(Schema::pattern).ifPresent(schema::setPattern);
        text(given -> given.exclusiveMinimum() ? "" : given.minimum())
                .map(BigDecimal::new)
                .ifPresent(schema::setMinimum);
        text(given -> given.exclusiveMaximum() ? "" : given.maximum())
                .map(BigDecimal::new)
                .ifPresent(schema::setMaximum);
        values(Schema::minLength).filter(min -> min > 0).findFirst().ifPresent(schema::setMinLength);
        values(Schema::maxLength)
                .filter(max -> max < Integer.MAX_VALUE)
                .findFirst()
                .ifPresent(schema::setMaxLength);
        if (SchemaTypes.isText(schema)) {
            values(given -> List.<Object>of((Object[]) given.enumeration()))
                    .filter(choices -> !choices.isEmpty())
                    .findFirst()
                    .ifPresent(schema::setEnumeration);
        }
    }

    private Optional<String> text(Function<Parameter, String> ofParameter, Function<Schema, String> ofSchema) {
        return parameter.map(ofParameter).filter(text -> !text.isEmpty()).or(() -> text(ofSchema));
    }

    private Optional<String> text(Function<Schema, String> member) {
        return values(member).filter(text -> !text.isEmpty()).findFirst();
    }

    private <T> Stream<T> values(Function<Schema, T> member) {
        return schemas.stream().map(member);
    }
}
