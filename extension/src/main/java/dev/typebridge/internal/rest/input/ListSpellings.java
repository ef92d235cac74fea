package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways to send a list parameter other than by repeating its name. */
final class ListSpellings {

    private static final Pattern BRACKETS = Pattern.compile("\\[(\\d{0,9})]");

    private ListSpellings() {}

    /** Gives the values of {@code ids[0]} in the order of the indices, and then those of {@code ids[]}; none beside {@code ids}. */
    static List<String> bracketed(ParamSpec spec, RequestState state) {
        if (spec.source() != Source.QUERY && spec.source() != Source.FORM) {
            return List.of();
        }
        Set<String> names = state.request().names(spec.source(), spec.encoded());
        Map<String, Integer> keys = new LinkedHashMap<>();
        for (String key : names) {
            if (key != null && key.endsWith("]") && key.startsWith(spec.name())) {
                Matcher index = BRACKETS.matcher(key).region(spec.name().length(), key.length());
                if (index.matches() && declarations(key, spec.source(), state.endpoint()) == 0) {
                    keys.put(key, index.group(1).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(index.group(1)));
                }
            }
        }
        return keys.isEmpty()
                        || names.contains(spec.name())
                        || declarations(spec.name(), spec.source(), state.endpoint()) > 1
                ? List.of()
                : keys.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .flatMap(key ->
                                state.request().valuesAsGiven(spec.source(), key.getKey(), spec.encoded()).stream())
                        .toList();
    }

    private static long declarations(String key, Source source, @Nullable Endpoint endpoint) {
        return endpoint == null
                ? 0
                : endpoint.entries().stream()
                        .map(entry -> entry.declaration().spec())
                        .filter(other ->
                                other.source() == source && other.name().equals(key))
                        .count();
    }

    /** Splits values at a separator, into no more items than it takes to pass the limit. A null is a bare key. */
    static List<String> split(List<String> values, String separator, int limit) {
        List<String> items = new ArrayList<>();
        for (String value : values) {
            items.addAll(
                    value == null || items.size() > limit
                            ? Collections.singletonList(value)
                            : Arrays.asList(value.split(Pattern.quote(separator), Math.max(limit, limit + 1))));
        }
        return items;
    }
}
