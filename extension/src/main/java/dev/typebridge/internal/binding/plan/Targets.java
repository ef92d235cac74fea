package dev.typebridge.internal.binding.plan;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.type.Types;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells the kinds of target apart. */
public final class Targets {

    private Targets() {}

    /** Tells whether a type is meant to be bound from several names, rather than converted from one text. */
    public static boolean isObject(TypeRef<?> type, DefaultConverters view) {
        if (!hasMembers(type)) {
            return false;
        }
        return new ResolverOwnership(type, view).textConverterOf(type) == null;
    }

    /** Tells whether names could lead into a type, or into the elements of it. */
    public static boolean hasMembers(TypeRef<?> type) {
        Class<?> raw = core(type).rawType();
        return isMap(raw) || isApplicationClass(raw);
    }

    private static boolean isMap(Class<?> type) {
        return type == Storage.class || Map.class.isAssignableFrom(type);
    }

    private static TypeRef<?> core(TypeRef<?> type) {
        Set<Class<?>> seen = new HashSet<>();
        TypeRef<?> core = type;
        // An application's collection may be a collection of itself.
        while ((core.rawType() == Optional.class || isList(core.rawType()))
                && (Types.isJdk(core.rawType()) || seen.add(core.rawType()))) {
            core = elementOf(core);
        }
        return core;
    }

    /** Tells whether a class is one whose members binding may look for. */
    public static boolean isApplicationClass(Class<?> type) {
        return !ForeignTypes.isPlatform(type)
                && !Enum.class.isAssignableFrom(type)
                && !Types.isContainer(type)
                && type != Storage.class;
    }

    /** Bytes and characters are the parts of one value, not values in a list. */
    static boolean isList(Class<?> type) {
        return type.isArray()
                ? type != byte[].class && type != char[].class
                : type == Iterable.class || Collection.class.isAssignableFrom(type);
    }

    /** Gives the type inside a list or an {@code Optional}, with the format annotations of the container. */
    static TypeRef<?> elementOf(TypeRef<?> container) {
        Class<?> raw = container.rawType();
        if (raw == Optional.class) {
            return Types.annotate(container.typeArgument(Optional.class, 0), container.annotations());
        }
        return inside(container, raw.isArray() ? container.componentType() : container.typeArgument(Iterable.class, 0));
    }

    /** Hands a container's annotations down, except the one about the container itself. The part's own win. */
    static TypeRef<?> inside(TypeRef<?> container, TypeRef<?> part) {
        return Types.annotate(
                part,
                container.annotations().stream()
                        .filter(annotation -> !(annotation instanceof Delimiter))
                        .filter(annotation ->
                                part.annotation(annotation.annotationType()).isEmpty())
                        .toList());
    }
}
