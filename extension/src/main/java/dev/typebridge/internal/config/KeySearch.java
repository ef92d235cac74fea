package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.config.ConfigValues.Entry;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.text.Whitespace;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks a shape, and looks up the keys of each of its parts. For one use. */
final class KeySearch {

    /** For each name of the binder, the key that is set, else the one to suggest. */
    final Map<String, String> keys = new HashMap<>();

    /** Sentences about keys that look like a slip of the pen, but may be somebody else's. */
    final Set<String> doubts = new LinkedHashSet<>();

    private final ConfigValues config;
    private final ValueTexts texts;
    private final ConfigNames listing;
    private final Branches branches;
    private final SettingDefaults defaults;
    private final Deque<Shape> open = new ArrayDeque<>();

    KeySearch(ConfigValues config, ValueTexts texts) {
        this.config = config;
        this.texts = texts;
        this.listing = config.listing();
        this.branches = new Branches(listing);
        this.defaults = new SettingDefaults(texts);
    }

    /**
     * Finds what is set for one shape.
     *
     * @param inline what the text of the map around it says
     */
    List<ConfiguredValue> find(Shape shape, String name, Collection<String> spelt, List<Entry> inline) {
        List<String> spellings = List.copyOf(spelt);
        spellings.stream().findFirst().ifPresent(usual -> keys.put(name, usual));
        if (open.contains(shape) && inline.isEmpty() && spellings.stream().noneMatch(listing::leadsInto)) {
            return List.of();
        }
        List<Entry> set = Stream.concat(spellings.stream().flatMap(key -> config.get(key).stream()), inline.stream())
                .sorted(Comparator.comparingLong(Entry::rank).reversed())
                .toList();
        Entry whole = set.isEmpty() ? null : set.get(0);
        for (Entry other : set) {
            if (other.rank() == set.get(0).rank()
                    && !Objects.equals(other.text(), set.get(0).text())) {
                String where =
                        other.key().equals(set.get(0).key()) ? "" : ", here and in " + Excerpt.escape(other.key());
                return List.of(ConfiguredValue.refused(
                        name, set.get(0), Code.AMBIGUOUS, "has two values" + where + "; keep one"));
            }
        }
        open.push(shape);
        try {
            return find(shape, name, spellings, whole);
        } catch (Refusal refusal) {
            Entry refused = Objects.requireNonNull(whole);
            return SettingErrors.all(refused.key(), refusal, String.valueOf(refused.text())).stream()
                    .map(fault -> ConfiguredValue.of(name, refused, fault))
                    .toList();
        } finally {
            open.pop();
        }
    }

    private List<ConfiguredValue> find(Shape shape, String name, List<String> spellings, @Nullable Entry whole) {
        String text = whole == null ? null : whole.text();
        if (shape instanceof MapShape map && map.text() == null && whole != null && text != null && !isBlank(whole)) {
            return pairsAndEntries(map, name, spellings, whole, text);
        }
        List<ConfiguredValue> parts = parts(shape, name, spellings);
        // A variable such as MAIL or USER has nothing to do with the object of that name.
        boolean noText = shape instanceof ObjectShape && whole != null && (shape.text() == null || isBlank(whole));
        if (whole == null || (!parts.isEmpty() && noText)) {
            return shape instanceof ObjectShape object && !parts.isEmpty() ? defaults.add(object, name, parts) : parts;
        }
        if (parts.stream().allMatch(part -> part.rank() < whole.rank())) {
            return asWhole(shape, name, whole);
        }
        if (isBlank(whole)
                || (shape instanceof ListShape && parts.stream().allMatch(part -> part.rank() > whole.rank()))) {
            return parts;
        }
        String other = Excerpt.escape(parts.get(0).key());
        return List.of(ConfiguredValue.refused(
                name, whole, Code.AMBIGUOUS, "is set both as a whole and in parts such as " + other + "; keep one"));
    }

    private static boolean isBlank(Entry entry) {
        String text = entry.text();
        return text != null && Whitespace.isBlank(text);
    }

    private List<ConfiguredValue> asWhole(Shape shape, String name, Entry entry) {
        keys.put(name, entry.key());
        String text = entry.text();
        if (text == null) {
            return List.of(ConfiguredValue.of(name, entry, SettingErrors.unexpandable(entry.key())));
        }
        boolean isOptionalText = shape.isOptional() && shape.boxed() == String.class;
        if (isBlank(entry) && (shape instanceof ListShape || shape instanceof MapShape || isOptionalText)) {
            return List.of(ConfiguredValue.of(name, entry, ConfiguredValue.EMPTIED));
        }
        if (isBlank(entry) && shape instanceof ObjectShape && !shape.isOptional()) {
            return List.of();
        }
        if (ValueTexts.isBracketedList(shape, text)) {
            return List.of(
                    ConfiguredValue.refused(
                            name,
                            entry,
                            Code.AMBIGUOUS,
                            "has brackets around its items; write a,b without them, or put double quotes around an item that holds them"));
        }
        if (shape.text() == null && !isBlank(entry) && shape.boxed() != Object.class) {
            String example = Excerpt.escape(entry.key()) + firstPartOf(shape, 0);
            return List.of(ConfiguredValue.refused(
                    name, entry, Code.INVALID, "cannot be one value; set the keys below it, such as " + example));
        }
        return List.of(ConfiguredValue.of(name, entry, texts.forBinder(shape, text)));
    }

    private static String firstPartOf(Shape shape, int depth) {
        if (shape instanceof ListShape list) {
            return "[0]" + (depth == 0 ? firstPartOf(list.element(), 1) : "");
        }
        return shape instanceof ObjectShape object && !object.members().isEmpty()
                ? "." + Keys.dashed(object.members().get(0).declaredName())
                : ".name";
    }

    private List<ConfiguredValue> parts(Shape shape, String name, List<String> spellings) {
        if (shape instanceof ObjectShape object) {
            return members(object, name, spellings);
        }
        if (shape instanceof ListShape list) {
            List<ConfiguredValue> found = new ArrayList<>();
            branches.ofList(spellings)
                    .forEach((index, keysOfIt) -> found.addAll(
                            Branches.isIndex(index)
                                    ? entry(list.element(), PathWriter.key(name, index), keysOfIt, List.of())
                                    : unread(name, keysOfIt, "must have a whole number in its brackets, as in [0]")));
            return found;
        }
        if (shape instanceof ValueShape) {
            return List.of();
        }
        return entries(
                shape instanceof MapShape map ? texts.valueOf(map) : UntypedShape.PART, name, spellings, Map.of());
    }

    private List<ConfiguredValue> members(ObjectShape object, String name, List<String> spellings) {
        // All are spelt first, so that a map among them knows the variables of the others.
        List<List<String>> spelt = object.members().stream()
                .map(member -> branches.ofMember(spellings, member.declaredName()))
                .toList();
        List<ConfiguredValue> found = new ArrayList<>();
        List<String> unset = new ArrayList<>();
        for (Member member : object.members()) {
            List<ConfiguredValue> own =
                    find(member.shape(), PathWriter.join(name, member.name()), spelt.get(member.index()), List.of());
            found.addAll(own);
            if (own.isEmpty()) {
                unset.add(Keys.dashed(member.declaredName()));
            }
        }
        List<Segment> strangers = branches.written(spellings, ".[")
                .filter(segment -> spelt.stream().noneMatch(known -> known.contains(segment.key())))
                .distinct()
                .toList();
        found.addAll(unwritable(object, name, spellings, strangers));
        strangers.forEach(segment -> Suggestions.nearest(Keys.dashed(segment.name()), unset)
                .ifPresent(near -> doubts.add("The setting " + Excerpt.escape(segment.key()) + " names no member of "
                        + object.type() + ". Did you mean " + near + "?")));
        return found;
    }

    /** Refuses the keys and variables that are meant for a field which is no member. */
    private List<ConfiguredValue> unwritable(
            ObjectShape object, String name, List<String> spellings, List<Segment> strangers) {
        if (strangers.isEmpty() && listing.variables().isEmpty()) {
            return List.of();
        }
        String reason = "names a field of " + object.type()
                + " that cannot be set; give it a public setter, or mark it @NotBound";
        List<ConfiguredValue> found = new ArrayList<>();
        for (Field field : SettingDeclarations.unwritable(object)) {
            String path = PathWriter.key(name, field.getName());
            boolean hasParts = SettingDeclarations.hasParts(field);
            Set<String> written = strangers.stream()
                    .filter(segment -> Keys.bare(segment.name()).equals(Keys.bare(field.getName())))
                    .map(Segment::key)
                    .collect(Collectors.toSet());
            found.addAll(hasParts ? unread(path, written, reason) : refused(path, written.stream(), reason));
            found.addAll(refused(path, branches.variablesOf(spellings, field.getName(), hasParts), reason));
        }
        return found;
    }

    private List<ConfiguredValue> pairsAndEntries(
            MapShape map, String name, List<String> spellings, Entry whole, String text) {
        keys.put(name, whole.key());
        Map<String, List<Entry>> inline = new LinkedHashMap<>();
        texts.pairs(text)
                .orElse(List.of())
                .forEach(pair -> inline.computeIfAbsent(pair.getKey(), key -> new ArrayList<>())
                        .add(new Entry(whole.key(), pair.getValue(), whole.rank())));
        if (inline.isEmpty()) {
            return List.of(ConfiguredValue.refused(
                    name,
                    whole,
                    Code.INVALID,
                    "must be pairs between commas, as in a=1,b=2, with double quotes around one that holds a comma or"
                            + " a semicolon; or set the keys below it, such as " + Excerpt.escape(whole.key()) + ".a"));
        }
        return entries(texts.valueOf(map), name, spellings, inline).stream()
                .map(found -> found.key().equals(whole.key()) ? found.partOf(text) : found)
                .toList();
    }

    private List<ConfiguredValue> entries(
            Shape value, String name, List<String> spellings, Map<String, List<Entry>> inline) {
        List<ConfiguredValue> found = new ArrayList<>();
        branches.ofMap(spellings, value, inline.keySet())
                .forEach((key, keysOfIt) -> found.addAll(
                        entry(value, PathWriter.key(name, key), keysOfIt, inline.getOrDefault(key, List.of()))));
        return found;
    }

    /** An entry of which no key is understood would vanish without a trace. */
    private List<ConfiguredValue> entry(Shape shape, String name, Set<String> spellings, List<Entry> inline) {
        List<ConfiguredValue> found = find(shape, name, spellings, inline);
        return found.isEmpty()
                ? unread(
                        name,
                        spellings,
                        "names no part of " + shape.type() + "; correct it, or put a map's key that holds a dot in"
                                + " double quotes")
                : found;
    }

    private List<ConfiguredValue> unread(String name, Set<String> spellings, String reason) {
        return refused(
                name,
                listing.written().stream()
                        .filter(key -> spellings.stream().anyMatch(prefix -> Keys.isAtOrBelow(key, prefix))),
                reason);
    }

    private List<ConfiguredValue> refused(String name, Stream<String> unread, String reason) {
        return unread.flatMap(key -> config.get(key).stream())
                .filter(entry -> !isBlank(entry))
                .map(entry -> ConfiguredValue.refused(name, entry, Code.UNKNOWN, reason))
                .toList();
    }
}
