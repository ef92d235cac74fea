package dev.typebridge.internal.builtin.scalar.enums;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.builtin.number.NumberType;
import dev.typebridge.internal.message.Phrase;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts enum constants from and to their names and their ordinals, unless the enum has a way of its own. */
public record Enums(Limits limits) implements ConverterFactory {

    private static final Set<String> FACTORY_NAMES = Set.of("valueOf", "of", "from");

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (isBody(source) || isBody(target)) {
            return context.find(enumOf(source), enumOf(target)).orElse(null);
        }
        if (target.rawType().isEnum()) {
            return toConstant(Types.boxed(source), target.rawType());
        }
        if (!Enum.class.isAssignableFrom(source.rawType())) {
            return null;
        }
        if (target.rawType() == String.class) {
            return readsItsOwnText(source.rawType()) ? null : (Converter<Enum<?>, String>) Enum::name;
        }
        return NumberType.of(target)
                .filter(type -> type.isWhole() && !hasItsOwnNumbers(source.rawType()))
                .map(this::toOrdinal)
                .orElse(null);
    }

    /** A constant with a body has a class of its own. */
    private static boolean isBody(TypeRef<?> type) {
        Class<?> parent = type.rawType().getSuperclass();
        return parent != null && parent.isEnum();
    }

    private static TypeRef<?> enumOf(TypeRef<?> type) {
        return isBody(type) ? TypeRef.of(type.rawType().getSuperclass()).withAnnotations(type.annotations()) : type;
    }

    private @Nullable Converter<?, ?> toConstant(Class<?> source, Class<?> type) {
        if (source == String.class) {
            return fromString(type).isPresent() ? null : byName(new WireNames(type));
        }
        if (!Number.class.isAssignableFrom(source) || hasItsOwnNumbers(type)) {
            return null;
        }
        List<Enum<?>> constants = constants(type);
        return (Number ordinal) -> {
            if (constants.isEmpty()) {
                throw EnumReason.NONE_ALLOWED.refuse();
            }
            return constants.get(NumberType.index(ordinal, constants.size() - 1, limits));
        };
    }

    private ScalarReader<Enum<?>> byName(WireNames wire) {
        boolean hasCommas = wire.listed().stream().anyMatch(name -> name.indexOf(',') >= 0);
        return new ScalarReader<>(limits, hasCommas ? Commas.UNKNOWN : Commas.SEPARATE, new EnumNames(wire));
    }

    /** Gives what to tell a client whose text an enum's {@code fromString} refused, if it is known what that reads. */
    public static Optional<Phrase> choicesOf(Class<?> type) {
        return Optional.of(new WireNames(type))
                .filter(WireNames::areKnown)
                .map(wire -> EnumReason.NOT_ALLOWED.phrase(EnumNames.listed(wire.listed())));
    }

    @SuppressWarnings("EnumOrdinal")
    private Converter<Enum<?>, Number> toOrdinal(NumberType type) {
        return constant -> type.cast(constant.ordinal(), limits);
    }

    /** Where {@code of(404)} finds a constant by its code, taking a number as a position would be a misread. */
    private static boolean hasItsOwnNumbers(Class<?> type) {
        return factories(type)
                .filter(method -> FACTORY_NAMES.contains(method.getName()))
                .anyMatch(method ->
                        NumberType.of(TypeRef.of(method.getParameterTypes()[0])).isPresent());
    }

    /** A toString may be the spelling that fromString reads, or a label for display. Only trying it tells which. */
    private static boolean readsItsOwnText(Class<?> type) {
        Optional<Method> fromString = fromString(type);
        if (fromString.isEmpty()
                || constants(type).stream().allMatch(constant -> constant.name().equals(constant.toString()))) {
            return false;
        }
        Invoker reader = Invoker.of(fromString.get());
        try {
            return constants(type).stream()
                    .allMatch(constant -> constant.equals(reader.invoke(null, constant.toString())));
        } catch (RuntimeException refused) {
            return false;
        }
    }

    private static Optional<Method> fromString(Class<?> type) {
        return factories(type)
                .filter(method ->
                        method.getName().equals("fromString") && method.getParameterTypes()[0] == String.class)
                .findFirst();
    }

    private static Stream<Method> factories(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers())
                        && method.getParameterCount() == 1
                        && method.getReturnType() == type);
    }

    private static List<Enum<?>> constants(Class<?> type) {
        return List.of((Enum<?>[]) type.getEnumConstants());
    }
}
