package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.ValueShape;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the keys one level below some others. Each comes in all its spellings, of which the first is the usual one. */
final class Branches {

    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
    private static final Pattern WORD = Pattern.compile("[^_]++");

    private final ConfigNames listing;

    /** The variables of members. {@code LIMITS_ENABLED} is no entry of a map {@code limits} beside {@code limitsEnabled}. */
    private final Set<String> reserved = new HashSet<>();

    Branches(ConfigNames listing) {
        this.listing = listing;
    }

    static boolean isIndex(String segment) {
        return INDEX.matcher(segment).matches();
    }

    /** Asks for a member by name, since a source may answer to a key without listing it. */
    List<String> ofMember(List<String> prefixes, String member) {
        Set<String> spellings = new LinkedHashSet<>();
        for (String prefix : prefixes) {
            spellings.add(prefix + "." + Keys.dashed(member));
            spellings.add(prefix + "." + member);
        }
        written(prefixes, ".[")
                .filter(segment -> Keys.bare(segment.name()).equals(Keys.bare(member)))
                .forEach(segment -> spellings.add(segment.key()));
        spellings.forEach(key -> reserved.add(Keys.variableOf(key)));
        return List.copyOf(spellings);
    }

    /** Gives the variables of a field that is no member, but for those that a member's longer name claims. */
    Stream<String> variablesOf(List<String> prefixes, String field, boolean withParts) {
        return prefixes.stream()
                .flatMap(prefix -> Stream.of(prefix + "." + Keys.dashed(field), prefix + "." + field))
                .map(Keys::variableOf)
                .flatMap(name -> listing.variables().stream()
                        .filter(variable -> (withParts ? begins(variable, name) : variable.equals(name))
                                && reserved.stream()
                                        .noneMatch(other -> begins(other, name) && begins(variable, other))))
                .distinct();
    }

    Stream<Segment> written(List<String> prefixes, String stops) {
        return prefixes.stream()
                .flatMap(prefix -> listing.writtenBelow(prefix).map(key -> Segment.after(prefix, key, stops)));
    }

    /** Gives the indices, and whatever else stands in brackets. */
    Map<String, Set<String>> ofList(List<String> prefixes) {
        Map<String, Set<String>> found = new LinkedHashMap<>();
        written(prefixes, ".[")
                .filter(segment -> segment.bracketed() || isIndex(segment.name()))
                .forEach(segment -> spellings(found, segment.name()).add(segment.key()));
        forEachVariable(prefixes, (prefix, rest) -> {
            String index = rest.split("_", -1)[0];
            if (isIndex(index)) {
                // MicroProfile writes RELAYS_0__HOST, and Spring RELAYS_0_HOST.
                spellings(found, index).addAll(List.of(prefix + "[" + index + "]", prefix + "." + index));
            }
        });
        return found;
    }

    /**
     * Gives the keys of a map.
     *
     * @param known keys from elsewhere, which a variable may stand for
     */
    Map<String, Set<String>> ofMap(List<String> prefixes, Shape value, Collection<String> known) {
        Map<String, Set<String>> found = new LinkedHashMap<>();
        known.forEach(key -> spellings(found, key));
        // Dots belong to the key where nothing else can follow it.
        String stops = value instanceof ValueShape
                ? ""
                : value instanceof ListShape list && list.element() instanceof ValueShape ? "[" : ".[";
        written(prefixes, stops)
                .forEach(segment -> spellings(found, segment.name()).add(segment.key()));
        forEachVariable(prefixes, (prefix, rest) -> {
            int end = endOfKey(rest, value);
            if (end > 0) {
                String words = wordsOf(rest.substring(0, end));
                String key = found.keySet().stream()
                        .filter(other -> wordsOf(Keys.variableOf(other)).equals(words))
                        .findFirst()
                        .orElse(words);
                spellings(found, key).add(prefix + "." + rest.substring(0, end));
            }
        });
        return found;
    }

    private static Set<String> spellings(Map<String, Set<String>> found, String name) {
        return found.computeIfAbsent(name, any -> new LinkedHashSet<>());
    }

    private static String wordsOf(String variable) {
        return WORD.matcher(variable)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("."));
    }

    /** Gives each prefix with what follows it in a variable. */
    private void forEachVariable(List<String> prefixes, BiConsumer<String, String> action) {
        for (String prefix : prefixes) {
            String start = Keys.variableOf(prefix) + "_";
            for (String variable : listing.variables()) {
                if (variable.startsWith(start)
                        && reserved.stream().noneMatch(other -> other.startsWith(start) && begins(variable, other))) {
                    action.accept(prefix, variable.substring(start.length()));
                }
            }
        }
    }

    /** In a variable, only the value's type tells where a map's key ends. Gives 0 if the variable is for no entry. */
    private static int endOfKey(String rest, Shape value) {
        for (int at = rest.indexOf('_', 1); at > 0; at = rest.indexOf('_', at + 1)) {
            if (opens(rest.substring(at + 1), value)) {
                return at;
            }
        }
        return value instanceof ObjectShape && value.text() == null ? 0 : rest.length();
    }

    private static boolean opens(String rest, Shape value) {
        if (value instanceof ObjectShape object) {
            return object.members().stream().anyMatch(member -> names(rest, member));
        }
        return value instanceof ListShape ? isIndex(rest.split("_", -1)[0]) : !(value instanceof ValueShape);
    }

    private static boolean names(String rest, Member member) {
        return Stream.of(Keys.dashed(member.declaredName()), member.declaredName())
                .map(Keys::variableOf)
                .anyMatch(name -> member.shape() instanceof ValueShape ? rest.equals(name) : begins(rest, name));
    }

    private static boolean begins(String variable, String words) {
        return variable.equals(words) || variable.startsWith(words + "_");
    }
}
