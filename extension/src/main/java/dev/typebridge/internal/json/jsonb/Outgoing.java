package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.json.Spelling;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks what the provider wrote beside the object that it came from, and respells the values that have a spelling. */
record Outgoing(Model model, JsonProvider json) {

    JsonValue rewrite(JsonValue written, Object value) {
        return rewrite(written, value, any -> false);
    }

    private JsonValue rewrite(JsonValue written, @Nullable Object value, Predicate<Class<?>> hasFormat) {
        if (value instanceof Optional<?> optional) {
            return rewrite(written, optional.orElse(null), hasFormat);
        }
        if (value == null
                || value instanceof String
                || hasFormat.test(value.getClass())
                || model.isCustom(value.getClass())) {
            return written;
        }
        Spelling spelling = model.printerOf(value);
        if (spelling != null) {
            return json.createValue(spelling.print(value));
        } else if (value instanceof Map<?, ?> map) {
            return map(written, map, hasFormat);
        } else if (written instanceof JsonArray items
                && (value instanceof Collection<?> || value instanceof Object[])) {
            return list(items, Contents.of(value).toList(), hasFormat);
        }
        return written instanceof JsonObject members ? object(members, value) : written;
    }

    private JsonValue list(JsonArray written, List<Object> items, Predicate<Class<?>> hasFormat) {
        if (written.size() != items.size()) {
            return written;
        }
        JsonArrayBuilder rewritten = json.createArrayBuilder();
        for (int i = 0; i < items.size(); i++) {
            rewritten.add(rewrite(written.get(i), items.get(i), hasFormat));
        }
        return rewritten.build();
    }

    private JsonValue map(JsonValue written, Map<?, ?> map, Predicate<Class<?>> hasFormat) {
        if (written instanceof JsonArray pairs) {
            return pairs(pairs, map, hasFormat);
        }
        if (!(written instanceof JsonObject entries)) {
            return written;
        }
        // A provider keeps the order of the entries, but may leave out those without a value.
        List<? extends Map.Entry<?, ?>> kept = map.entrySet().stream()
                .filter(entry -> entries.size() == map.size() || entry.getValue() != null)
                .toList();
        if (kept.size() != entries.size()) {
            return written;
        }
        Iterator<? extends Map.Entry<?, ?>> originals = kept.iterator();
        JsonObjectBuilder rewritten = json.createObjectBuilder();
        entries.forEach((name, value) -> {
            Map.Entry<?, ?> original = originals.next();
            Object held =
                    original.getKey() instanceof String && map.containsKey(name) ? map.get(name) : original.getValue();
            rewritten.add(Objects.requireNonNullElse(keyOf(original.getKey()), name), rewrite(value, held, hasFormat));
        });
        return rewritten.build();
    }

    /** Yasson writes a map whose keys it has no text for as a list of pairs. */
    private JsonValue pairs(JsonArray pairs, Map<?, ?> map, Predicate<Class<?>> hasFormat) {
        if (pairs.size() != map.size() || !pairs.stream().allMatch(JsonObject.class::isInstance)) {
            return pairs;
        }
        JsonObjectBuilder byKey = json.createObjectBuilder();
        JsonArrayBuilder asPairs = json.createArrayBuilder();
        boolean hasTextKeys = true;
        Iterator<JsonValue> written = pairs.iterator();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            JsonObject pair = written.next().asJsonObject();
            JsonValue value = rewrite(pair.getOrDefault("value", JsonValue.NULL), entry.getValue(), hasFormat);
            String key = keyOf(entry.getKey());
            hasTextKeys &= key != null;
            byKey.add(String.valueOf(key), value);
            asPairs.add(json.createObjectBuilder(pair).add("value", value));
        }
        return hasTextKeys ? byKey.build() : asPairs.build();
    }

    private @Nullable String keyOf(@Nullable Object key) {
        Spelling spelling = key == null ? null : model.printerOf(key);
        return key == null || spelling == null ? null : spelling.print(key);
    }

    private JsonValue object(JsonObject written, Object value) {
        Bean bean = model.beanOf(TypeRef.of(value.getClass()));
        JsonObjectBuilder rewritten = json.createObjectBuilder();
        written.forEach((name, member) -> {
            Bean.Part part = bean.part(name, true);
            UnaryOperator<Object> reader = part == null || part.isCustom() ? null : part.reader();
            rewritten.add(
                    name,
                    part == null || reader == null ? member : rewrite(member, reader.apply(value), part.hasFormat()));
        });
        return rewritten.build();
    }
}
