package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a collection of strings, or of a type with {@code valueOf} or the like, as a runtime does: one item for each
 * value. The collection's own converter would leave out a null item, and knows no null for a bare key.
 *
 * @param bareText what the runtime converts for a value that is null
 * @param nullText what it converts where an item has come out null
 */
public record VerbatimItems(
        ParamSpec spec, @Nullable String bareText, @Nullable String nullText) {

    /** Tells whether what the collection's converter has made of some values may differ from the runtime's. */
    boolean differFrom(@Nullable Object converted, List<String> given) {
        boolean isText = spec.element().rawType() == String.class;
        for (String text : given) {
            if (text == null || (!isText && Whitespace.isBlank(text))) {
                return true;
            }
        }
        return nullText != null
                && converted != null
                && (converted instanceof Object[] array ? Stream.of(array) : ((Collection<?>) converted).stream())
                        .anyMatch(Objects::isNull);
    }

    /** Gives null if no item is left. The values have been converted once, so only a blank or a list of constants fails. */
    @Nullable
    Object read(List<String> given, DefaultConverters converters) {
        ResolvedConverter element = converters.require(new TypePair(Types.STRING, spec.element()));
        List<@Nullable Object> items = new ArrayList<>();
        for (String value : given) {
            String text = value == null ? bareText : value;
            try {
                Object item = text == null ? null : element.convert(text);
                items.add(item == null && nullText != null ? element.convert(nullText) : item);
            } catch (RuntimeException notOneItem) {
                if (text != null && !Whitespace.isBlank(text)) {
                    items.addAll(
                            Arrays.asList(converters.convert(converters.convert(text, spec.type()), Object[].class)));
                }
            }
        }
        return items.isEmpty() ? null : converters.convert(items, spec.type());
    }
}
