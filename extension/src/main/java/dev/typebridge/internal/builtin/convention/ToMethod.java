package dev.typebridge.internal.builtin.convention;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls {@code source.toTarget()}. */
final class ToMethod implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Class<?> wanted = Types.boxed(target);
        if (wanted == String.class) {
            return null;
        }
        String name = "to" + wanted.getSimpleName();
        String shortName = wanted == Integer.class ? "toInt" : wanted == Character.class ? "toChar" : name;
        return Types.hierarchy(source.rawType()).stream()
                .filter(owner -> !Types.isJdk(owner))
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()).sorted(Comparator.comparing(Method::getName)))
                .filter(method ->
                        method.getName().equals(name) || method.getName().equals(shortName))
                .filter(method -> method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers()))
                .filter(Types::isOffered)
                .filter(method -> Types.isSubtype(target, source.resolve(method.getAnnotatedReturnType())))
                .findFirst()
                .map(Invoker::of)
                .map(invoker -> new MethodConverter(invoker.toString(), value -> invoker.invoke(value)))
                .orElse(null);
    }
}
