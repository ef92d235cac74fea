package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.engine.Step;
import dev.typebridge.internal.json.Spellings;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the text of a parameter. */
record Schemas(Spellings spellings) {

    private static final Invoker SET_TYPE = typeSetter();
    private static final Map<Class<?>, String> NUMBER_FORMATS =
            Map.of(Integer.class, "int32", Long.class, "int64", Float.class, "float", Double.class, "double");
    private static final Set<Class<?>> WHOLE =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
    private static final Map<Class<?>, String> TEXT_FORMATS = Map.of(
            LocalDate.class, "date",
            Instant.class, "date-time",
            OffsetDateTime.class, "date-time",
            UUID.class, "uuid",
            URI.class, "uri");

    /** Tells whether a scanner that sees only the Java type would describe a parameter wrongly. */
    boolean corrects(Slot slot) {
        TypeRef<?> element = slot.element();
        Class<?> type = Types.boxed(element);
        boolean wellKnown = type == String.class
                || type == Boolean.class
                || type.isEnum()
                || isNumber(type)
                || TEXT_FORMATS.containsKey(type);
        return !Described.hasOwnSchema(slot.type())
                && (!wellKnown || isDelimited(slot.type()) || spellings.reads(element));
    }

    Schema of(TypeRef<?> type, @Nullable String defaultText) {
        List<TypeRef<?>> layers = Slot.of(type, false).layers().stream()
                .filter(layer -> Types.emptyOptional(layer.rawType()) == null)
                .toList();
        TypeRef<?> whole = layers.get(0);
        Schema schema;
        if (layers.size() == 1) {
            schema = single(whole, defaultText);
        } else if (isDelimited(type) || whole.rawType() == byte[].class || whole.rawType() == char[].class) {
            schema = typed(Schema.SchemaType.STRING).defaultValue(defaultText);
        } else {
            schema = typed(Schema.SchemaType.ARRAY).items(single(layers.get(layers.size() - 1), null));
        }
        Described.apply(whole, schema);
        return schema;
    }

    private static boolean isDelimited(TypeRef<?> type) {
        return type.annotation(Delimiter.class)
                .filter(delimiter -> !delimiter.value().equals(","))
                .isPresent();
    }

    private Schema single(TypeRef<?> type, @Nullable String defaultText) {
        Class<?> boxed = Types.boxed(type);
        if (spellings.reads(type)) {
            return typed(Schema.SchemaType.STRING).defaultValue(defaultText).example(exampleOf(type));
        }
        if (boxed == Boolean.class || isNumber(boxed)) {
            Schema.SchemaType kind = boxed == Boolean.class
                    ? Schema.SchemaType.BOOLEAN
                    : WHOLE.contains(boxed) ? Schema.SchemaType.INTEGER : Schema.SchemaType.NUMBER;
            Schema schema = typed(kind).format(NUMBER_FORMATS.get(boxed));
            Described.applyRange(type, schema);
            return schema.defaultValue(
                    spellings.converters().tryConvert(defaultText, boxed).orElse(null));
        }
        Schema schema = typed(Schema.SchemaType.STRING).defaultValue(defaultText);
        if (boxed.isEnum() && spellings.readingStep(type) == Step.BUILT_IN) {
            Stream.of(boxed.getEnumConstants())
                    .forEach(
                            each -> schema.addEnumeration(spellings.converters().print(each, type)));
        }
        return schema.format(
                boxed.getName().equals("jakarta.ws.rs.core.EntityPart") ? "binary" : TEXT_FORMATS.get(boxed));
    }

    /** OpenAPI has no word for a date pattern, so a sample shows it. */
    private @Nullable String exampleOf(TypeRef<?> type) {
        if (!Types.isJdk(type.rawType()) || !spellings.prints(type) || type.rawType() == String.class) {
            return null;
        }
        Class<?> boxed = Types.boxed(type);
        Step bare = spellings.readingStep(TypeRef.of(boxed));
        if (bare != Step.BUILT_IN) {
            return null;
        }
        return Stream.of("2024-03-19T14:30:00Z", "2024-03-19T14:30:00", "2024-03-19", "14:30:00")
                .flatMap(sample -> spellings.converters().tryConvert(sample, boxed).stream())
                .findFirst()
                .map(value -> spellings.converters().print(value, type))
                .orElse(null);
    }

    private static boolean isNumber(Class<?> type) {
        return Number.class.isAssignableFrom(type) && Types.isJdk(type);
    }

    static Schema typed(Schema.SchemaType type) {
        Schema schema = OASFactory.createSchema();
        SET_TYPE.invoke(schema, type);
        return schema;
    }

    /** Version 3 of the API has only the first of these methods, and version 4 only the second. */
    private static Invoker typeSetter() {
        return Stream.of(Schema.class.getMethods())
                .filter(method ->
                        method.getName().equals("setType") || method.getName().equals("addType"))
                .filter(method -> method.getParameterTypes()[0] == Schema.SchemaType.class)
                .map(Invoker::of)
                .findFirst()
                .orElseThrow();
    }
}
