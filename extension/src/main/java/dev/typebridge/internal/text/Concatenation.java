package dev.typebridge.internal.text;

import dev.typebridge.Converter;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.type.hashing.CollisionGuard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Repeated values for an application's converter that reads a whole collection from one text. None may be lost. */
public record Concatenation(Class<?> target, Converter<? super String, ?> converter) implements ListReader {

    /** Tells whether a target is one of the collections that can be made here. */
    public static boolean fills(Class<?> target) {
        return target == List.class || target == Set.class || target == Collection.class;
    }

    @Override
    public Object readAll(List<String> values) {
        List<@Nullable Object> all = new ArrayList<>();
        Budget budget = Budget.current();
        for (String value : values) {
            Object read = converter.convert(value);
            budget.spend(read instanceof Collection<?> items ? Math.max(1, items.size()) : 1);
            if (read instanceof Collection<?> part) {
                if (values.size() == 1) {
                    return part;
                }
                all.addAll(part);
            }
        }
        return target == Set.class ? CollisionGuard.fill(target, new LinkedHashSet<>(), all) : all;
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
