package dev.typebridge.internal.builtin.container;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.FastParser;
import dev.typebridge.internal.text.ListReader;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an array, a collection or a stream from one text, or from the repeated values of a request parameter. */
final class SequenceReader implements Converter<CharSequence, Object>, ConverterTraits, ListReader {

    /** What came of reading an item that gave no value. For any other item, the value stands for itself. */
    private sealed interface NoValue {}

    private record Absent(String text) implements NoValue {}

    private record Refused(Refusal refusal) implements NoValue {}

    /** Stands for refusals beyond {@code limits.errors}, which need not be held in memory. */
    private record Omitted(int count) implements NoValue {}

    private final SequenceType type;
    private final ElementConverter element;
    private final Commas elementCommas;
    private final ListSyntax syntax;
    private final @Nullable FastParser usual;
    private final boolean delimited;
    private final Limits limits;

    SequenceReader(TypeRef<?> target, SequenceType type, Converter<?, ?> element, Limits limits) {
        this.type = type;
        this.element = ElementConverter.of(element);
        this.elementCommas = ConverterTraits.of(element).commas();
        this.syntax = ListSyntax.of(target, elementCommas, limits);
        this.delimited = Delimiters.of(target).isPresent();
        this.limits = limits;
        this.usual = ConverterTraits.of(element).usualSpelling();
    }

    @Override
    public Object convert(CharSequence text) {
        List<@Nullable Object> items = usual == null ? null : syntax.readUsual(text.toString(), usual);
        return items != null ? type.maker().apply(items) : make(split(text.toString()));
    }

    @SuppressWarnings("NullAway") // The list is handed over, and may hold null from then on.
    private Object make(List<Object> read) {
        for (int i = 0; i < read.size(); i++) {
            if (read.get(i) instanceof NoValue) {
                Items items = type.start(limits);
                addAll(read, items);
                return type.finish(items);
            }
        }
        return type.maker().apply(read);
    }

    @Override
    public Object readAll(List<String> values) {
        if (values.size() == 1 && splitsValues() && !isEmptyOptional(values.get(0))) {
            return convert(values.get(0));
        }
        Items items = type.start(limits);
        Budget.charge(splitsValues() ? 0 : Math.min(values.size(), limits.items()));
        for (String value : values) {
            addAll(splitsValues() && !isEmptyOptional(value) ? split(value) : readWhole(value), items);
        }
        return type.finish(items);
    }

    /** A blank value keeps its place where the item can say that there is none. */
    private boolean isEmptyOptional(String value) {
        return Types.emptyOptional(type.element().rawType()) != null && Whitespace.isBlank(value);
    }

    @Override
    public String join(List<String> values) {
        if (!splitsValues()) {
            return syntax.join(values);
        }
        // The items are paid for when the joined text is read.
        Budget budget = Budget.current();
        String joined = budget.billTo(this, () -> joinItems(values));
        budget.refund(this);
        return joined;
    }

    private String joinItems(List<String> values) {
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
        List<String> texts = syntax.split(value);
        return texts.size() == 1
                ? texts.get(0).equals(Whitespace.strip(value))
                : texts.size() > 1 && split(value).size() == 1;
    }

    /** Without Typebridge a string or an application's type gets each value whole, so it does with it. */
    private boolean splitsValues() {
        return delimited || elementCommas != Commas.UNKNOWN;
    }

    /** Gives what came of each item, in a new list that is within the limit. */
    private List<Object> split(String text) {
        List<String> texts = syntax.split(text);
        List<Object> items = new ArrayList<>(texts.size());
        int refused = 0;
        for (int i = 0; i < texts.size(); i++) {
            Object item = read(texts.get(i));
            if (item instanceof Refused bad
                    && refused++ >= limits.errors()
                    && !bad.refusal().breaksLimit()) {
                item = new Omitted(bad.refusal().count());
            }
            items.add(item);
        }
        // "February 1, 2024" is one date. A lenient converter might also take a list with one bad item for one value.
        boolean mayBeOne = elementCommas == Commas.SEPARATE ? refused > 0 : refused == texts.size();
        if (mayBeOne && texts.size() > 1 && !delimited && text.indexOf('"') < 0) {
            Object whole = read(Whitespace.strip(text));
            if (!(whole instanceof NoValue)) {
                return new ArrayList<>(List.of(whole));
            }
        }
        String plain = refused > 0 && !delimited && elementCommas == Commas.SEPARATE ? withPlainCommas(text) : text;
        return plain.equals(text) ? items : split(plain);
    }

    /** Replaces the full-width, ideographic and Arabic commas. */
    private static String withPlainCommas(String text) {
        return text.replace('，', ',').replace('、', ',').replace('､', ',').replace('،', ',');
    }

    /** Reads a value whole. An enum's names are few and known, so one that it refuses is taken for several. */
    private List<Object> readWhole(String value) {
        if (!type.element().rawType().isEnum() || value.indexOf(',') < 0) {
            return List.of(read(value));
        }
        Object whole;
        try {
            whole = read(value);
        } catch (RuntimeException howeverItRefuses) {
            // If it is a failure instead, an item brings it up again.
            Budget.charge(Weights.STACK_TRACE);
            return split(value);
        }
        return whole instanceof Refused ? split(value) : List.of(whole);
    }

    private Object read(String text) {
        try {
            boolean absent = type.element().rawType().isPrimitive() && Whitespace.isBlank(text);
            Object value = absent ? null : element.convert(text);
            return value != null ? value : new Absent(text);
        } catch (Refusal refusal) {
            return new Refused(refusal);
        }
    }

    private static void addAll(List<Object> read, Items items) {
        for (Object item : read) {
            if (!(item instanceof NoValue)) {
                items.add(item);
            } else if (item instanceof Refused bad) {
                items.refuse(bad.refusal());
            } else if (item instanceof Omitted omitted) {
                items.omit(omitted.count());
            } else if (item instanceof Absent absent && !Whitespace.isBlank(absent.text())) {
                items.add(null);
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
