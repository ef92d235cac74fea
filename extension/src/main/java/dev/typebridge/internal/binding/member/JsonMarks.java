package dev.typebridge.internal.binding.member;

import dev.typebridge.internal.type.Annotations;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what the annotations of the JSON libraries say about a property. */
public final class JsonMarks {

    private static final String JACKSON = "com.fasterxml.jackson.annotation.";
    private static final String JSONB = "jakarta.json.bind.annotation.";
    private static final String GSON_NAME = "com.google.gson.annotations.SerializedName";
    private static final List<String> NAMES =
            List.of(JACKSON + "JsonSetter", JACKSON + "JsonProperty", JSONB + "JsonbProperty", GSON_NAME);

    private JsonMarks() {}

    /** Gives the names that a property has in JSON, if it is given any: the one that is written first. */
    public static List<String> names(Class<?> owner, Property property) {
        List<String> own = NAMES.stream()
                .flatMap(annotation -> elements(property, annotation, "value"))
                .toList();
        return own.isEmpty() ? byStrategy(owner, property.name()).stream().toList() : own;
    }

    /** Gives the names that are only read. */
    public static List<String> aliases(Property property) {
        return Stream.concat(
                        elements(property, JACKSON + "JsonAlias", "value"), elements(property, GSON_NAME, "alternate"))
                .toList();
    }

    /** Names the mark that keeps a JSON body from setting a property. */
    public static Optional<String> guard(Property property) {
        if (elements(property, JACKSON + "JsonProperty", "access").anyMatch("READ_ONLY"::equals)) {
            return Optional.of("@JsonProperty(access = READ_ONLY)");
        }
        if (elements(property, JACKSON + "JsonIgnore", "value").anyMatch("true"::equals)) {
            return Optional.of("@JsonIgnore");
        }
        return marks(property, JSONB + "JsonbTransient").findAny().map(mark -> "@JsonbTransient");
    }

    private static Stream<Annotation> marks(Property property, String annotationName) {
        return property.type().annotations().stream()
                .filter(annotation -> annotation.annotationType().getName().equals(annotationName));
    }

    private static Stream<String> elements(Property property, String annotationName, String element) {
        return marks(property, annotationName)
                .map(annotation -> Annotations.member(annotation, element))
                .flatMap(value -> value instanceof String[] several ? Stream.of(several) : Stream.of(value.toString()))
                .filter(text -> !text.isEmpty());
    }

    /** Jackson's own strategies, and most others, spell a name from that name alone. */
    private static Optional<String> byStrategy(Class<?> owner, String name) {
        List<Annotation> annotations = Types.hierarchy(owner).stream()
                .flatMap(type -> Stream.of(type.getDeclaredAnnotations()))
                .toList();
        return ForeignTypes.valueOf("com.fasterxml.jackson.databind.annotation.JsonNaming", annotations)
                .map(strategy -> translate((Class<?>) strategy, name));
    }

    private static @Nullable String translate(Class<?> strategy, String name) {
        try {
            return (String) strategy.getMethod("translate", String.class)
                    .invoke(strategy.getConstructor().newInstance(), name);
        } catch (ReflectiveOperationException needsJacksonsModel) {
            return null;
        }
    }
}
