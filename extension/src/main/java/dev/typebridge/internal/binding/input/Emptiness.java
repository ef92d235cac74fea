package dev.typebridge.internal.binding.input;

import dev.typebridge.bind.Storage;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells which values do not satisfy {@code @Required}. */
public final class Emptiness {

    private Emptiness() {}

    public static boolean isEmpty(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return isEmpty(optional.orElse(null));
        }
        if (value instanceof Collection<?> elements) {
            return elements.stream().allMatch(element -> element == null || isBlank(element));
        }
        if (value instanceof Object[] elements) {
            return isEmpty(Arrays.asList(elements));
        }
        return value == null
                || isBlank(value)
                || (value instanceof Map<?, ?> map && map.isEmpty())
                || (value instanceof Storage storage && storage.asMap().isEmpty())
                || (value.getClass().isArray() && Array.getLength(value) == 0)
                || value.equals(Types.nothing(value.getClass()));
    }

    private static boolean isBlank(Object value) {
        return value instanceof CharSequence text && Whitespace.isBlank(text.toString());
    }
}
