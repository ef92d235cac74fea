package dev.typebridge.internal.json.jsonb;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.json.Fault;
import dev.typebridge.internal.json.Spelling;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Types;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbException;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Walks one document beside its declared type, finds every bad value, and respells the rest for the provider. */
final class Incoming {

    private final Model model;
    private final Jsonb plain;
    private final JsonProvider json;
    private final boolean thorough;
    private final List<Fault> faults = new ArrayList<>();
    private int omitted;

    /** A thorough walk also tries the values that are the provider's to read. */
    Incoming(Model model, Jsonb plain, JsonProvider json, boolean thorough) {
        this.model = model;
        this.plain = plain;
        this.json = json;
        this.thorough = thorough;
    }

    JsonValue rewrite(JsonValue value, TypeRef<?> type, String path) {
        return rewrite(value, type, path, any -> false);
    }

    private JsonValue rewrite(JsonValue value, TypeRef<?> type, String path, Predicate<Class<?>> hasFormat) {
        Class<?> raw = type.rawType();
        if (raw == Object.class || hasFormat.test(raw) || model.isCustom(raw)) {
            return value;
        }
        Spelling spelling = model.spellingOf(type);
        if (value.getValueType() == JsonValue.ValueType.NULL) {
            return spelling == null || spelling.isBuiltIn() ? value : TextCodec.NOTHING;
        }
        if (spelling != null && (value instanceof JsonString || spelling.isOnlyText())) {
            return spelled(value, spelling, path);
        }
        TypeRef<?> element = Contents.elementOf(type);
        if (element != null && raw == Optional.class) {
            return rewrite(value, element, path, hasFormat);
        } else if (element != null) {
            return value instanceof JsonArray items
                    ? list(items, element, path, hasFormat)
                    : misfit(value, path, BodyReason.NOT_A_LIST);
        } else if (Map.class.isAssignableFrom(raw)) {
            return value instanceof JsonObject entries
                    ? map(entries, type, path, hasFormat)
                    : misfit(value, path, BodyReason.NOT_AN_OBJECT);
        } else if (Types.isJdk(raw) || raw.isEnum() || raw.isArray()) {
            return thorough ? tried(value, type, path) : value;
        }
        return value instanceof JsonObject members
                ? object(members, type, path)
                : misfit(value, path, BodyReason.NOT_AN_OBJECT);
    }

    private JsonValue spelled(JsonValue value, Spelling spelling, String path) {
        if (value instanceof JsonStructure) {
            add(path, BodyReason.NOT_TEXT.refuse());
            return value;
        }
        try {
            Object read = spelling.read(textOf(value));
            if (read == null) {
                return spelling.isBuiltIn() ? JsonValue.NULL : TextCodec.NOTHING;
            }
            return spelling.isBuiltIn() ? providersForm(read) : json.createValue(textOf(value));
        } catch (ConversionException refusal) {
            add(path, Refusal.of(refusal));
            return value;
        }
    }

    private JsonValue providersForm(Object value) {
        // In a list, since strict I-JSON allows no single value at the top.
        try (JsonReader reader = json.createReader(new StringReader(plain.toJson(List.of(value))))) {
            return reader.readArray().get(0);
        }
    }

    private JsonValue list(JsonArray items, TypeRef<?> element, String path, Predicate<Class<?>> hasFormat) {
        JsonArrayBuilder rewritten = json.createArrayBuilder();
        for (int i = 0; i < items.size(); i++) {
            rewritten.add(rewrite(items.get(i), element, Fault.item(path, i), hasFormat));
        }
        return rewritten.build();
    }

    private JsonValue map(JsonObject entries, TypeRef<?> type, String path, Predicate<Class<?>> hasFormat) {
        Spelling keys = model.spellingOf(type.typeArgument(Map.class, 0));
        TypeRef<?> values = type.typeArgument(Map.class, 1);
        Set<Object> seen = new HashSet<>();
        JsonObjectBuilder rewritten = json.createObjectBuilder();
        entries.forEach((key, value) -> {
            try {
                String name = keys == null ? key : key(key, keys, seen);
                rewritten.add(name, rewrite(value, values, Fault.item(path, key), hasFormat));
            } catch (Refusal refusal) {
                add(path, refusal);
            }
        });
        return rewritten.build();
    }

    private String key(String text, Spelling spelling, Set<Object> seen) {
        Object key;
        try {
            key = spelling.read(text);
        } catch (ConversionException refusal) {
            throw BodyReason.ofKey(refusal);
        }
        if (key == null) {
            throw BodyReason.ofKey(GeneralReason.REQUIRED.refuse());
        }
        if (!seen.add(key)) {
            throw BodyReason.SAME_KEY.refuse();
        }
        return spelling.isBuiltIn() ? textOf(providersForm(key)) : text;
    }

    private JsonValue object(JsonObject members, TypeRef<?> declared, String path) {
        Bean bean = model.beanOf(Subtypes.namedBy(members, declared));
        JsonObjectBuilder rewritten = json.createObjectBuilder();
        members.forEach((name, value) -> {
            Bean.Part part = bean.part(name, model.renames());
            rewritten.add(
                    name,
                    part == null || part.isCustom()
                            ? value
                            : rewrite(value, part.type(), Fault.member(path, name), part.hasFormat()));
        });
        return rewritten.build();
    }

    /** Where the provider refuses a value, the built-in converter can usually say why. */
    private JsonValue tried(JsonValue value, TypeRef<?> type, String path) {
        if (isFull() || Modifier.isAbstract(Types.boxed(type).getModifiers())) {
            return value;
        }
        try {
            plain.fromJson(value.toString(), type.type());
        } catch (RuntimeException refused) {
            add(
                    path,
                    value instanceof JsonStructure
                            ? BodyReason.NOT_A_SINGLE_VALUE.refuse()
                            : Fault.explain(textOf(value), type, model.converters()));
        }
        return value;
    }

    private JsonValue misfit(JsonValue value, String path, BodyReason reason) {
        if (thorough) {
            add(path, reason.refuse());
        }
        return value;
    }

    private static String textOf(JsonValue value) {
        return value instanceof JsonString text ? text.getString() : value.toString();
    }

    private boolean isFull() {
        return faults.size() >= model.converters().settings().limits().errors();
    }

    private void add(String path, Refusal refusal) {
        if (isFull()) {
            omitted++;
        } else {
            faults.add(new Fault(path, refusal));
        }
    }

    boolean hasFaults() {
        return !faults.isEmpty();
    }

    JsonbException toException() {
        BadDocument bad = new BadDocument(faults, omitted);
        String place = bad.path().isEmpty() ? "The document" : Excerpt.escape(bad.path());
        return new JsonbException(place + " " + bad.reason(Locale.ENGLISH), bad);
    }
}
