package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** How a runtime reads a type without any provider: a {@code String} constructor, {@code valueOf} or {@code fromString}. */
public final class SpecConventions {

    private SpecConventions() {}

    /** Looser than the specification, since runtimes are: it finds whatever one of them might call. */
    public static Optional<Executable> of(Class<?> type) {
        Stream<Method> methods = Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .filter(method ->
                        method.getName().equals("valueOf") || method.getName().equals("fromString"));
        return Stream.<Executable>concat(methods, Stream.of(type.getConstructors()))
                .filter(executable -> Arrays.equals(executable.getParameterTypes(), new Class<?>[] {String.class}))
                .findFirst();
    }

    /** Reads a developer's text as the JDK would, for a {@code @DefaultValue} such as {@code 10f} that always worked. */
    public static Optional<Object> readWithJdk(TypeRef<?> type, String text) {
        Class<?> boxed = Types.boxed(type);
        if (boxed != Boolean.class && !(Number.class.isAssignableFrom(boxed) && Types.isJdk(boxed))) {
            return Optional.empty();
        }
        try {
            return of(boxed).map(reader -> Invoker.of(reader).invoke(null, text));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }
}
