package dev.typebridge.internal.config;

import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one configured text where that differs from reading a request. Each method may throw a {@link Refusal}. */
record ValueTexts(DefaultConverters view, Setting setting) {

    private static final TypeRef<List<String>> TEXTS = new TypeRef<>() {};
    private static final TypeRef<Map<String, String>> NAMED_TEXTS = new TypeRef<>() {};
    private static final Map<Class<?>, Class<?>> HELD = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);
    private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\],\"\\\\]*+[,\"][^\\[\\]]*+]");
    private static final Pattern QUOTED = Pattern.compile("\\s*+\"(?:[^\"]++|\"\")*+\"\\s*+(?=,|\\z)");
    private static final Pattern SEMICOLON_PAIR = Pattern.compile(";[^;=]++=");

    /** Gives what the binder is to get for a text. */
    Object forBinder(Shape shape, String text) {
        if (!(shape instanceof ListShape list)) {
            ResolvedConverter service = serviceFor(shape);
            return service == null ? text : Objects.requireNonNullElse(service.convert(text), "");
        }
        TextConverter whole = list.text();
        TextConverter element = list.element().text();
        if (whole == null || element == null || whole.isChosenByApplication() || hasDelimiter(list.type())) {
            return text;
        }
        String quoted = withQuotes(text);
        if (element.in(view).commas() != Commas.UNKNOWN && serviceFor(list.element()) == null) {
            return quoted;
        }
        // A request repeats a name for several strings. Configuration cannot, so here commas separate those too.
        return items(quoted).stream()
                .map(item -> list.element() instanceof ValueShape ? forBinder(list.element(), item) : item)
                .toList();
    }

    /** Tells whether the binder alone would read a default otherwise than {@link #forBinder} reads a value. */
    boolean differsFromRequests(Shape shape) {
        return shape instanceof ListShape || serviceFor(shape) != null;
    }

    /** Gives the converter that answers only to {@code @Setting}, as a MicroProfile one for a built-in type does. */
    private @Nullable ResolvedConverter serviceFor(Shape shape) {
        TextConverter usual = shape.text();
        if (!(shape instanceof ValueShape) || usual == null || usual.isChosenByApplication()) {
            return null;
        }
        Class<?> held = HELD.get(shape.boxed());
        TypeRef<?> type = held == null
                ? shape.type()
                : TypeRef.of(held).withAnnotations(shape.type().annotations());
        ResolvedConverter own = view.find(new TypePair(Types.STRING, Types.annotate(type, List.of(setting))));
        return own != null && own.step().isChosenByApplication() ? own : null;
    }

    /** {@code Properties} declare objects, but are read as texts under dotted keys, and not as nested maps. */
    Shape valueOf(MapShape map) {
        return Properties.class.isAssignableFrom(map.boxed())
                ? ((MapShape) Plan.forText(NAMED_TEXTS, List.of(), view).root()).value()
                : map.value();
    }

    /** Tells of strings that are listed as in JSON or YAML, where the brackets would end up in the items. */
    static boolean isBracketedList(Shape shape, String text) {
        TextConverter whole = shape.text();
        return shape instanceof ListShape list
                && list.element().boxed() == String.class
                && whole != null
                && !whole.isChosenByApplication()
                && !hasDelimiter(list.type())
                && BRACKETED.matcher(text.strip()).matches();
    }

    static boolean hasDelimiter(TypeRef<?> type) {
        return type.annotation(Delimiter.class).isPresent()
                || (type.rawType().isArray() && hasDelimiter(type.componentType()));
    }

    /** Reads {@code a=1,b=2}. Gives empty for other text, for pairs in braces, and for pairs that semicolons may separate, as SmallRye's do. */
    Optional<List<Map.Entry<String, String>>> pairs(String text) {
        if (text.strip().startsWith("{") && text.strip().endsWith("}")) {
            return Optional.empty();
        }
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String item : items(withQuotes(text))) {
            int sign = item.indexOf('=');
            if (sign < 1 || (SEMICOLON_PAIR.matcher(item).find() && !text.contains('"' + item + '"'))) {
                return Optional.empty();
            }
            pairs.add(Map.entry(Whitespace.strip(item.substring(0, sign)), Whitespace.strip(item.substring(sign + 1))));
        }
        return Optional.of(pairs);
    }

    private List<String> items(String text) {
        return Objects.requireNonNull(view.convert(text, TEXTS));
    }

    /**
     * Rewrites a list that has MicroProfile's {@code \,} as one with quoted items. A backslash is special only before a
     * comma, where two stand for one, so that a Windows path keeps its own.
     */
    static String withQuotes(String list) {
        if (!list.contains("\\,")) {
            return list;
        }
        StringJoiner rewritten = new StringJoiner(",");
        Matcher quoted = QUOTED.matcher(list);
        for (int at = 0; at < list.length(); at++) {
            if (quoted.region(at, list.length()).lookingAt()) {
                rewritten.add(quoted.group());
                at = quoted.end();
            } else {
                StringBuilder item = new StringBuilder();
                at = unescape(list, at, item);
                String text = Whitespace.strip(item.toString());
                rewritten.add(text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"');
            }
        }
        return rewritten.toString();
    }

    /** Copies one item, and gives its end. */
    private static int unescape(String list, int start, StringBuilder item) {
        int backslashes = 0;
        for (int at = start; at < list.length(); at++) {
            char c = list.charAt(at);
            if (c == ',') {
                item.setLength(item.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 0) {
                    return at;
                }
            }
            item.append(c);
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        return list.length();
    }
}
