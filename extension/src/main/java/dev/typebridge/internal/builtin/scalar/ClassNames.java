package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets text name a class within the declared bounds. The class is loaded and not initialized. */
record ClassNames(ClassLoader loader, Limits limits) implements ConverterFactory {

    private static final int MOST_DIMENSIONS = 255;
    private static final int DEEPEST_NESTING = 8;
    private static final Pattern NAME = Pattern.compile("([\\p{L}\\p{N}_$.]++)((?:\\[])*+)");
    private static final Map<String, Class<?>> PRIMITIVES = Stream.<Class<?>>of(
                    boolean.class,
                    byte.class,
                    char.class,
                    short.class,
                    int.class,
                    long.class,
                    float.class,
                    double.class)
            .collect(Collectors.toUnmodifiableMap(Class::getName, type -> type));

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (source.rawType() == Class.class && target.rawType() == String.class) {
            return (Converter<Class<?>, String>) Class::getTypeName;
        }
        if (source.rawType() != String.class || target.rawType() != Class.class) {
            return null;
        }
        Predicate<Class<?>> permitted = bounds(target);
        // One reason for a class that is absent and one that is out of bounds, so that clients cannot tell what is
        // there.
        return new ScalarReader<Class<?>>(
                limits,
                Commas.SEPARATE,
                name -> find(name).filter(permitted).orElseThrow(ScalarReason.NOT_A_TYPE::refuse));
    }

    private static Predicate<Class<?>> bounds(TypeRef<?> declared) {
        Class<?> upper = declared.typeArgument(Class.class, 0).rawType();
        Type argument =
                declared.type() instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : null;
        if (argument instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0) {
            Class<?> lower = TypeRef.of(wildcard.getLowerBounds()[0]).rawType();
            return type -> type.isAssignableFrom(lower);
        }
        return type -> upper == Object.class || upper.isAssignableFrom(type);
    }

    private Optional<Class<?>> find(String text) {
        Matcher name = NAME.matcher(text);
        if (!name.matches() || name.group(2).length() / 2 > MOST_DIMENSIONS) {
            return Optional.empty();
        }
        Class<?> type = PRIMITIVES.containsKey(name.group(1)) ? PRIMITIVES.get(name.group(1)) : load(name.group(1));
        for (int i = 0; type != null && i < name.group(2).length() / 2; i++) {
            type = type.arrayType();
        }
        return Optional.ofNullable(type);
    }

    /** Tries dots as the separators of nested classes too, from the right. */
    private @Nullable Class<?> load(String written) {
        String name = written;
        for (int nesting = 0; nesting <= DEEPEST_NESTING; nesting++) {
            // A class loader keeps a lock for every name that it was asked for, so it is asked only for what exists.
            if (loader.getResource(name.replace('.', '/') + ".class") != null) {
                try {
                    return Class.forName(name, false, loader);
                } catch (ClassNotFoundException | LinkageError unusable) {
                    return null;
                }
            }
            int dot = name.lastIndexOf('.');
            if (dot < 0) {
                break;
            }
            name = name.substring(0, dot) + '$' + name.substring(dot + 1);
        }
        return null;
    }
}
