package dev.typebridge.internal.text;

import dev.typebridge.Converter;
import dev.typebridge.internal.message.GeneralReason;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Repeated values for an application's converter that reads a whole collection from one text. None may be lost. */
public record Concatenation(Class<?> target, Converter<? super String, ?> converter) implements ListReader {

    /** Tells whether a target is one of the collections that can be made here. */
    public static boolean fills(Class<?> target) {
        return target == List.class || target == Set.class || target == Collection.class;
    }

    @Override
    public Object readAll(List<String> values) {
        Collection<Object> all = target == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
        for (String value : values) {
            if (converter.convert(value) instanceof Collection<?> part) {
                if (values.size() == 1) {
                    return part;
                }
                all.addAll(part);
            }
        }
        return all;
    }

    /** Only the application knows how two of its texts would be written as one. */
    @Override
    public String join(List<String> values) {
        List<String> present =
                values.stream().filter(value -> !Whitespace.isBlank(value)).toList();
        if (present.size() > 1) {
            throw GeneralReason.INVALID.refuse();
        }
        return present.isEmpty() ? "" : present.get(0);
    }
}
