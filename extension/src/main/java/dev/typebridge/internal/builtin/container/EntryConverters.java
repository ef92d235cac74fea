package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.type.Types;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Entries to each other, and a map from and to a sequence of them. */
record EntryConverters(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (target.rawType() == Map.Entry.class && isEntry(source)) {
            ElementConverter entry = entry(part(source, 0), part(source, 1), target, context);
            return entry == null ? null : entry::convert;
        }
        if (Map.class.isAssignableFrom(source.rawType()) && ElementTypes.isSequence(target)) {
            return toSequence(source, SequenceType.of(target), context);
        }
        return ElementTypes.isSequence(source) && Map.class.isAssignableFrom(target.rawType())
                ? toMap(source, target, context)
                : null;
    }

    private @Nullable ElementConverter entry(TypeRef<?> key, TypeRef<?> value, TypeRef<?> target, Context context) {
        ElementConverter keys = ElementTypes.converter(key, part(target, 0), context, limits);
        ElementConverter values = ElementTypes.converter(value, part(target, 1), context, limits);
        if (keys == null || values == null) {
            return null;
        }
        return given -> given instanceof Map.Entry<?, ?> entry
                ? new AbstractMap.SimpleImmutableEntry<>(keys.convert(entry.getKey()), values.convert(entry.getValue()))
                : null;
    }

    private @Nullable Converter<Map<?, ?>, ?> toSequence(TypeRef<?> map, @Nullable SequenceType type, Context context) {
        if (type == null || type.element().rawType() != Map.Entry.class) {
            return null;
        }
        ElementConverter entry = entry(map.typeArgument(Map.class, 0), Maps.valueOf(map), type.element(), context);
        if (entry == null) {
            return null;
        }
        return source -> {
            Items items = type.start(limits);
            source.entrySet().forEach(each -> items.convert(entry, each));
            return type.finish(items);
        };
    }

    private @Nullable Converter<?, ?> toMap(TypeRef<?> source, TypeRef<?> target, Context context) {
        TypeRef<?> element = ElementTypes.of(source);
        Maps maps = new Maps(limits);
        if (isEntry(element)) {
            MapConverter map = maps.converter(part(element, 0), part(element, 1), target, context);
            return map == null ? null : sequence -> map.convert(entries(sequence), sequence);
        }
        if (!Types.saysNothing(element.rawType())
                || !Collection.class.isAssignableFrom(source.rawType())
                || !Types.isJdk(target.rawType())) {
            return null;
        }
        // Only the elements can tell whether these are entries, or one whole map.
        TypeRef<?> any = TypeRef.of(Object.class);
        MapConverter map = maps.converter(any, any, target, context);
        Converter<Object, Object> otherwise = context.next().orElse(null);
        if (map == null || otherwise == null) {
            return null;
        }
        return (Collection<?> elements) -> elements.stream().allMatch(Map.Entry.class::isInstance)
                ? map.convert(entries(elements), elements)
                : otherwise.convert(elements);
    }

    private List<Map.Entry<?, ?>> entries(Object sequence) {
        List<Map.Entry<?, ?>> entries = new ArrayList<>();
        for (Iterator<?> elements = ElementTypes.iterator(sequence); elements.hasNext(); ) {
            if (entries.size() >= limits.items()) {
                throw GeneralReason.TOO_MANY_ITEMS.refuse(limits.items());
            }
            if (!(elements.next() instanceof Map.Entry<?, ?> entry)) {
                throw GeneralReason.REQUIRED.refuse().atElement(entries.size());
            }
            entries.add(entry);
        }
        return entries;
    }

    private static boolean isEntry(TypeRef<?> type) {
        return Map.Entry.class.isAssignableFrom(type.rawType());
    }

    /** As on a map, an annotation on an entry applies to its value. */
    private static TypeRef<?> part(TypeRef<?> entry, int index) {
        TypeRef<?> part = entry.typeArgument(Map.Entry.class, index);
        return index == 0 ? part : ElementTypes.inheriting(part, entry.annotations());
    }
}
