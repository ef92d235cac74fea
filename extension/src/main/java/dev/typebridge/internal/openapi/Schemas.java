package dev.typebridge.internal.openapi;

import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.builtin.scalar.enums.WireNames;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Lookup;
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
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the text of a parameter. */
record Schemas(StringCodecs spellings) {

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
    boolean corrects(ParamSpec spec) {
        TypeRef<?> element = spec.element();
        Class<?> type = Types.boxed(element);
        boolean wellKnown = type == String.class
                || type == Boolean.class
                || (type.isEnum() && !new WireNames(type).areKnown())
                || isNumber(type)
                || TEXT_FORMATS.containsKey(type);
        return !wellKnown || isDelimited(spec.type()) || spellings.reads(element);
    }

    Schema of(TypeRef<?> type, @Nullable String defaultText) {
        List<TypeRef<?>> layers = ParamSpec.of(type, false).layers().stream()
                .filter(layer -> Types.emptyOptional(layer.rawType()) == null)
                .toList();
        TypeRef<?> whole = layers.get(0);
        SchemaAnnotations described = SchemaAnnotations.on(whole);
        Schema schema;
        if (layers.size() == 1) {
            schema = scalar(whole, defaultText, described);
        } else if (isDelimited(type) || whole.rawType() == byte[].class || whole.rawType() == char[].class) {
            schema = SchemaTypes.typed(Schema.SchemaType.STRING).defaultValue(defaultText);
        } else {
            schema =
                    array(new SchemaConstraints(whole).takenOff(layers.get(layers.size() - 1)), defaultText, described);
            new SchemaConstraints(whole).applyToArray(schema);
        }
        described.applyToWhole(schema);
        return schema;
    }

    private Schema array(TypeRef<?> element, @Nullable String defaultText, SchemaAnnotations described) {
        Schema schema = SchemaTypes.typed(Schema.SchemaType.ARRAY).items(scalar(element, null, described));
        if (defaultText != null && !defaultText.isBlank()) {
            boolean splits = element.rawType() != String.class && spellings.readingStep(element) == ChainStep.BUILT_IN;
            schema.setDefaultValue(Stream.of(splits ? defaultText.split(",", -1) : new String[] {defaultText})
                    .flatMap(item -> Stream.ofNullable(single(element, item).getDefaultValue()))
                    .toList());
        }
        return schema;
    }

    private Schema scalar(TypeRef<?> type, @Nullable String defaultText, SchemaAnnotations described) {
        SchemaAnnotations ofClass = SchemaAnnotations.ofClass(type.rawType());
        Schema schema = described
                .scalarType()
                .or(ofClass::scalarType)
                .map(name -> retyped(single(type, defaultText), Schema.SchemaType.valueOf(name)))
                .orElseGet(() -> single(type, defaultText));
        ofClass.applyToScalar(schema);
        ofClass.applyToWhole(schema);
        described.applyToScalar(schema);
        return schema;
    }

    private static Schema retyped(Schema found, Schema.SchemaType wanted) {
        return SchemaTypes.isOfType(found, wanted) ? found : SchemaTypes.typed(wanted);
    }

    private static boolean isDelimited(TypeRef<?> type) {
        return type.annotation(Delimiter.class)
                .filter(delimiter -> !delimiter.value().equals(","))
                .isPresent();
    }

    private Schema single(TypeRef<?> type, @Nullable String defaultText) {
        Class<?> boxed = Types.boxed(type);
        TypeRef<?> id = type.annotation(Lookup.class).isPresent() ? spellings.sentAs(type) : null;
        if (id != null) {
            return single(id, null);
        }
        if (spellings.reads(type)) {
            return SchemaTypes.typed(Schema.SchemaType.STRING)
                    .defaultValue(defaultText)
                    .example(exampleOf(type));
        }
        if (boxed == Boolean.class || isNumber(boxed)) {
            Schema.SchemaType kind = boxed == Boolean.class
                    ? Schema.SchemaType.BOOLEAN
                    : WHOLE.contains(boxed) ? Schema.SchemaType.INTEGER : Schema.SchemaType.NUMBER;
            Schema schema = SchemaTypes.typed(kind).format(NUMBER_FORMATS.get(boxed));
            new SchemaConstraints(type).applyToNumber(schema, WHOLE.contains(boxed));
            return schema.defaultValue(
                    spellings.converters().tryConvert(defaultText, boxed).orElse(null));
        }
        Schema schema = SchemaTypes.typed(Schema.SchemaType.STRING)
                .defaultValue(defaultText)
                .format(isFile(type) ? "binary" : TEXT_FORMATS.get(boxed));
        if (boxed == String.class) {
            new SchemaConstraints(type).applyToText(schema);
        } else if (boxed.isEnum()) {
            WireNames names = new WireNames(boxed);
            if (names.areKnown() || spellings.readingStep(type) == ChainStep.BUILT_IN) {
                names.listed().forEach(schema::addEnumeration);
                spellings
                        .converters()
                        .tryConvert(defaultText, boxed)
                        .ifPresent(each -> schema.setDefaultValue(names.nameOf((Enum<?>) each)));
            }
        }
        return schema;
    }

    private String print(Object value, TypeRef<?> type) {
        return spellings.converters().print(value, type);
    }

    static boolean isFile(TypeRef<?> type) {
        return type.rawType().getName().equals("jakarta.ws.rs.core.EntityPart");
    }

    /** OpenAPI has no word for a date pattern, so a sample shows it. */
    private @Nullable String exampleOf(TypeRef<?> type) {
        if (!Types.isJdk(type.rawType()) || !spellings.prints(type) || type.rawType() == String.class) {
            return null;
        }
        Class<?> boxed = Types.boxed(type);
        ChainStep bare = spellings.readingStep(TypeRef.of(boxed));
        if (bare != ChainStep.BUILT_IN) {
            return null;
        }
        return Stream.of("2024-03-19T14:30:00Z", "2024-03-19T14:30:00", "2024-03-19", "14:30:00")
                .flatMap(sample -> spellings.converters().tryConvert(sample, boxed).stream())
                .findFirst()
                .map(value -> print(value, type))
                .orElse(null);
    }

    private static boolean isNumber(Class<?> type) {
        return Number.class.isAssignableFrom(type) && Types.isJdk(type);
    }
}
