package dev.typebridge.internal.bean;

import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value class of Kotlin's. Fields and parameters of that type mostly hold the underlying value in its place. */
public final class KotlinValueClass {

    private final Class<?> type;
    private final Method unboxing;
    private final Invoker unbox;
    private final Invoker box;

    private KotlinValueClass(Class<?> type, Method unboxing, Method boxing) {
        this.type = type;
        this.unboxing = unboxing;
        this.unbox = Invoker.of(unboxing);
        this.box = Invoker.of(boxing);
    }

    public static Optional<KotlinValueClass> of(Class<?> type) {
        if (Types.isJdk(type)
                || Stream.of(type.getDeclaredAnnotations())
                        .noneMatch(annotation ->
                                annotation.annotationType().getName().equals("kotlin.jvm.JvmInline"))) {
            return Optional.empty();
        }
        return method(type, "unbox-impl")
                .flatMap(unboxing ->
                        method(type, "box-impl").map(boxing -> new KotlinValueClass(type, unboxing, boxing)));
    }

    private static Optional<Method> method(Class<?> type, String name) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst();
    }

    public Class<?> type() {
        return type;
    }

    /** Gives the public primary constructor: a static method that checks an underlying value, and returns it. */
    public Optional<Method> constructor() {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("constructor-impl"))
                .filter(method -> Arrays.asList(method.getParameterTypes()).equals(List.of(unboxing.getReturnType())))
                .findFirst();
    }

    public @Nullable Object box(@Nullable Object underlying) {
        return underlying == null ? null : box.invoke(null, underlying);
    }

    public @Nullable Object unbox(@Nullable Object value) {
        return value == null ? null : unbox.invoke(value);
    }
}
