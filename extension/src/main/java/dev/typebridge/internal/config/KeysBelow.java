package dev.typebridge.internal.config;

import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.input.PathText;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.TextConverter;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.text.Commas;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The keys below a prefix, under the names that the binder knows. It asks for each member by name, since an environment
 * variable answers to a key without being listed under it.
 */
final class KeysBelow {

    /** Stands for the prefix, which need not be a path that the binder could read. */
    static final String ROOT = "setting";

    /**
     * Where a value came from.
     *
     * @param rest the way from the key to a part of its value
     * @param text all that was configured there
     */
    record Origin(String key, String rest, String text) {}

    private static final TypeRef<List<String>> TEXTS = new TypeRef<>() {};

    private final Shape root;
    private final ConfigValues config;
    private final List<String> listed;
    private final View view;
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Map<String, ConfigValues.Entry> entries = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final Deque<Shape> open = new ArrayDeque<>();

    KeysBelow(String prefix, Shape root, ConfigValues config, View view) {
        this.root = root;
        this.config = config;
        this.listed = config.keys();
        this.view = view;
        collect(root, ROOT, List.of(prefix));
    }

    Map<String, List<String>> values() {
        return values;
    }

    /** Tells whether anything is set below the prefix, rather than at it. */
    boolean hasParts() {
        return values.size() > (values.containsKey(ROOT) ? 1 : 0);
    }

    /** Tells whether the object has something of its own for each member. */
    boolean needsNone() {
        return root instanceof ObjectShape object
                && object.members().stream()
                        .allMatch(member -> !member.isSetByConstructor()
                                || member.defaultText() != null
                                || member.shape().hasEmptyValue());
    }

    /** Traces a path of the binder back to the configuration. */
    Origin originOf(String path) {
        String name = keys.keySet().stream()
                .filter(known -> isBelow(path + ".", known))
                .max(Comparator.comparingInt(String::length))
                .orElse(ROOT);
        // A rule about a whole object may quote any of its values.
        String text = entries.entrySet().stream()
                .filter(entry -> isBelow(entry.getKey() + ".", name))
                .map(entry -> entry.getValue().text())
                .collect(Collectors.joining(" "));
        return new Origin(
                Objects.requireNonNull(keys.get(name)),
                path.startsWith(name) ? path.substring(name.length()) : "",
                text);
    }

    /** Takes what is set for one shape, under any spelling of its key. The first spelling is the one to suggest. */
    private void collect(Shape shape, String name, List<String> spellings) {
        keys.put(name, spellings.get(0));
        if (open.contains(shape)
                && listed.stream().noneMatch(key -> spellings.stream().anyMatch(prefix -> leadsTo(prefix, key)))) {
            return;
        }
        take(shape, name, spellings);
        open.push(shape);
        if (shape instanceof ObjectShape object) {
            for (Member member : object.members()) {
                collect(member.shape(), PathText.join(name, member.name()), spell(spellings, member.name()));
            }
        } else if (shape instanceof ListShape list) {
            segments(spellings, false).forEach((index, keysOfIt) -> {
                if (index.matches("\\d{1,9}")) {
                    collect(list.element(), PathText.index(name, Long.parseLong(index)), keysOfIt);
                }
            });
        } else if (shape instanceof MapShape map) {
            segments(spellings, map.value() instanceof ValueShape)
                    .forEach((key, keysOfIt) -> collect(map.value(), PathText.key(name, key), keysOfIt));
        } else if (shape instanceof UntypedShape) {
            segments(spellings, false).forEach((key, keysOfIt) -> collect(shape, PathText.key(name, key), keysOfIt));
        }
        open.pop();
    }

    /** Of spellings in sources of one rank all are taken, so that the binder refuses those that disagree. */
    private void take(Shape shape, String name, List<String> spellings) {
        List<ConfigValues.Entry> set = spellings.stream()
                .flatMap(key -> config.get(key).stream())
                .sorted(Comparator.comparingInt(ConfigValues.Entry::rank).reversed())
                .toList();
        if (set.isEmpty()) {
            return;
        }
        ConfigValues.Entry first = set.get(0);
        keys.put(name, first.key());
        entries.put(name, first);
        boolean isList = shape instanceof ListShape;
        values.put(
                name,
                isList
                        ? items((ListShape) shape, first.text())
                        : set.stream()
                                .filter(entry -> entry.rank() == first.rank())
                                .map(ConfigValues.Entry::text)
                                .toList());
    }

    /** A request repeats a name for several strings. Configuration cannot, so here commas separate those too. */
    private List<String> items(ListShape list, String text) {
        TextConverter whole = list.text();
        TextConverter element = list.element().text();
        boolean splitsItself = whole == null
                || whole.isChosenByApplication()
                || element == null
                || element.in(view).commas() != Commas.UNKNOWN
                || list.type().annotation(Delimiter.class).isPresent()
                || list.element().type().annotation(Delimiter.class).isPresent();
        return splitsItself ? List.of(text) : Objects.requireNonNull(view.convert(text, TEXTS));
    }

    /** Writes a member as {@code max-retries} and as {@code maxRetries}. */
    private static List<String> spell(List<String> prefixes, String member) {
        String dashed = member.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "-")
                .toLowerCase(Locale.ROOT);
        return prefixes.stream()
                .flatMap(prefix -> Stream.of(prefix + "." + dashed, prefix + "." + member))
                .distinct()
                .toList();
    }

    /**
     * Gives the indices or map keys that follow the prefixes, each with the keys up to it.
     *
     * @param toTheEnd whether dots belong to the segment, as they do where nothing can follow it
     */
    private Map<String, List<String>> segments(List<String> prefixes, boolean toTheEnd) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        for (String prefix : prefixes) {
            for (String key : listed) {
                if (isBelow(key, prefix)) {
                    int start = prefix.length() + 1;
                    boolean bracketed = key.charAt(start - 1) == '[';
                    int end = endOfSegment(key, start, bracketed ? "]" : toTheEnd ? "" : ".[");
                    found.computeIfAbsent(key.substring(start, end), segment -> new ArrayList<>())
                            .add(key.substring(0, bracketed ? Math.min(end + 1, key.length()) : end));
                }
            }
        }
        found.replaceAll((segment, spellings) -> spellings.stream().distinct().toList());
        return found;
    }

    private static int endOfSegment(String key, int start, String stops) {
        return IntStream.range(start, key.length())
                .filter(i -> stops.indexOf(key.charAt(i)) >= 0)
                .findFirst()
                .orElse(key.length());
    }

    private static boolean isBelow(String key, String prefix) {
        return key.startsWith(prefix + ".") || key.startsWith(prefix + "[");
    }

    private static boolean leadsTo(String prefix, String key) {
        return ConfiguredSettings.variableOf(key).startsWith(ConfiguredSettings.variableOf(prefix));
    }
}
