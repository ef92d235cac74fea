package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ListReader;
import dev.typebridge.internal.text.Traits;
import dev.typebridge.internal.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an array, a collection or a stream from one text, or from the repeated values of a request parameter. */
final class SequenceReader implements Converter<CharSequence, Object>, Traits, ListReader {

    /** What came of reading one item. */
    private record Item(
            String text, @Nullable Object value, @Nullable Refusal refusal) {

        boolean isRefused() {
            return refusal != null;
        }
    }

    private final SequenceType type;
    private final Part element;
    private final Commas elementCommas;
    private final ListSyntax syntax;
    private final boolean delimited;
    private final Limits limits;

    SequenceReader(TypeRef<?> target, SequenceType type, Converter<?, ?> element, Limits limits) {
        this.type = type;
        this.element = Part.of(element);
        this.elementCommas = Traits.of(element).commas();
        this.syntax = ListSyntax.of(target, elementCommas, limits);
        this.delimited = Delimiters.of(target).isPresent();
        this.limits = limits;
    }

    @Override
    public Object convert(CharSequence text) {
        Items items = type.start(limits);
        addAll(split(text.toString()), items);
        return type.finish(items);
    }

    @Override
    public Object readAll(List<String> values) {
        Items items = type.start(limits);
        for (String value : values) {
            addAll(splitsValues() ? split(value) : List.of(read(value)), items);
        }
        return type.finish(items);
    }

    @Override
    public String join(List<String> values) {
        if (!splitsValues()) {
            return syntax.join(values);
        }
        List<String> texts = new ArrayList<>();
        for (String value : values) {
            texts.addAll(isOneItem(value) ? List.of(Whitespace.strip(value)) : syntax.split(value));
            if (texts.size() > limits.items()) {
                throw GeneralReason.TOO_MANY_ITEMS.refuse(limits.items());
            }
        }
        return syntax.join(texts);
    }

    /** Only a built-in element is read on trial, which nobody can tell from its being read once. */
    private boolean isOneItem(String value) {
        if (delimited || elementCommas != Commas.SEPARATE) {
            return false;
        }
        List<Item> items = split(value);
        return items.size() == 1 && items.get(0).text().equals(Whitespace.strip(value));
    }

    /** Without Typebridge a string or an application's type gets each value whole, so it does with it. */
    private boolean splitsValues() {
        return delimited || elementCommas != Commas.UNKNOWN;
    }

    private List<Item> split(String text) {
        List<String> texts = syntax.split(text);
        List<Item> items = new ArrayList<>(texts.size());
        int refused = 0;
        for (int i = 0; i < texts.size(); i++) {
            Item item = read(texts.get(i));
            items.add(item);
            refused += item.isRefused() ? 1 : 0;
        }
        // "February 1, 2024" is one date. A lenient converter might also take a list with one bad item for one value.
        boolean mayBeOne = elementCommas == Commas.SEPARATE ? refused > 0 : refused == texts.size();
        if (mayBeOne && texts.size() > 1 && !delimited && text.indexOf('"') < 0) {
            Item whole = read(Whitespace.strip(text));
            return whole.value() != null ? List.of(whole) : items;
        }
        return items;
    }

    private Item read(String text) {
        try {
            boolean absent = type.element().rawType().isPrimitive() && Whitespace.isBlank(text);
            return new Item(text, absent ? null : element.convert(text), null);
        } catch (Refusal refusal) {
            return new Item(text, null, refusal);
        }
    }

    private static void addAll(List<Item> read, Items items) {
        for (Item item : read) {
            Refusal refusal = item.refusal();
            if (refusal != null) {
                items.refuse(refusal);
            } else if (item.value() != null || !Whitespace.isBlank(item.text())) {
                items.add(item.value());
            }
        }
    }

    @Override
    public Commas commas() {
        if (syntax.delimiter().contains(",")) {
            return Commas.BELONG;
        }
        return elementCommas;
    }

    @Override
    public ListReader listReader() {
        return this;
    }
}
