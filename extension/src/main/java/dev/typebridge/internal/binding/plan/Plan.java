package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.DefaultConverters;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The shape of a target, and what holds for all shapes within it.
 *
 * @param sources those that members ask for by annotation
 * @param objects the classes of all records and beans
 * @param resolved the types of the members that argument resolvers fill, by their places in the code
 */
public record Plan(Shape root, Set<Source> sources, Set<Class<?>> objects, Map<String, TypeRef<?>> resolved) {

    /**
     * Plans a target whose members must all be readable from text.
     *
     * @param only the members that may be written; empty for all
     * @throws dev.typebridge.DeclarationException with every problem of the type
     */
    public static Plan forText(TypeRef<?> target, List<String> only, DefaultConverters view) {
        return of(new Planner(target, view, true).plan(Selection.of(only)));
    }

    /** Plans a target that may also have members which only an already typed value can fill. */
    public static Plan forValues(TypeRef<?> target, DefaultConverters view) {
        return of(new Planner(target, view, false).plan(Selection.ALL));
    }

    /** Tells whether any member is read from a header, a cookie or the URI's path by annotation. */
    public boolean hasFixedNames() {
        return !sources.isEmpty() && sources.stream().anyMatch(Source::hasFixedNames);
    }

    /** Gives what is allowed in the declarations, but probably not meant. */
    public List<String> warnings() {
        return root.withParts().stream()
                .flatMap(shape -> shape instanceof ObjectShape object ? object.warnings().stream() : Stream.empty())
                .distinct()
                .toList();
    }

    private static Plan of(Shape root) {
        Set<Source> sources = EnumSet.noneOf(Source.class);
        Set<Class<?>> objects = new HashSet<>();
        Map<String, TypeRef<?>> resolved = new TreeMap<>();

        for (Shape shape : root.withParts()) {
            if (shape instanceof ObjectShape object) {
                objects.add(object.boxed());
                object.resolved()
                        .forEach(property -> resolved.put(object.type() + "." + property.name(), property.type()));
                object.members().stream()
                        .flatMap(member -> Stream.ofNullable(member.source()))
                        .forEach(sources::add);
            }
        }
        return new Plan(
                root, Collections.unmodifiableSet(sources), Set.copyOf(objects), Collections.unmodifiableMap(resolved));
    }
}
