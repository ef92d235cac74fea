package dev.typebridge.internal.binding.plan;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The members that an {@code only} list admits, seen from one object. Containers play no part in its paths.
 *
 * @param paths empty if all are admitted
 */
record Selection(Set<String> paths) {

    static final Selection ALL = new Selection(Set.of());

    /** Takes {@code lines[].qty}, {@code lines[*].qty} and {@code address.*} for what they plainly mean. */
    static Selection of(List<String> only) {
        Set<String> paths = new TreeSet<>();
        only.forEach(path -> paths.add(path.strip().replaceAll("\\[\\*?]|\\.\\*$", "")));
        return new Selection(paths);
    }

    boolean isAll() {
        return paths.isEmpty();
    }

    /** Gives what is admitted inside a member with these names, or null if the member is not. */
    @Nullable
    Selection within(List<String> names) {
        if (isAll() || names.stream().anyMatch(paths::contains)) {
            return ALL;
        }
        Set<String> inner = new TreeSet<>();
        for (String name : names) {
            paths.stream()
                    .filter(path -> path.startsWith(name + "."))
                    .forEach(path -> inner.add(path.substring(name.length() + 1)));
        }
        return inner.isEmpty() ? null : new Selection(inner);
    }

    /** Gives the paths that start with none of the names. */
    List<String> without(List<String> names) {
        return paths.stream()
                .filter(path -> names.stream().noneMatch(name -> path.equals(name) || path.startsWith(name + ".")))
                .toList();
    }
}
