package dev.typebridge.internal.el;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.ResolvedConverter;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.engine.ViewSource;
import dev.typebridge.internal.type.Types;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELManager;
import jakarta.el.ExpressionFactory;
import jakarta.el.LambdaExpression;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The two ways in which a value can reach a type during one evaluation. */
record Coercion(ELContext context, Supplier<Converters> converters) {

    /** Tells whether the language manages alone. Only a trial can tell, since it depends on the value. */
    boolean isStandard(@Nullable Object value, Class<?> target) {
        if (value == null || target == String.class || target.isInstance(value) || value instanceof LambdaExpression) {
            return true;
        }
        ExpressionFactory factory = context.getContext(ExpressionFactory.class) instanceof ExpressionFactory own
                ? own
                : ELManager.getExpressionFactory();
        try {
            var unused = factory.coerceToType(value, target);
            return true;
        } catch (ELException | IllegalArgumentException cannot) {
            return false;
        }
    }

    /**
     * Tells whether a value that the language lets through would be wrong: for a format, for its elements, or for the
     * class that fills a type variable.
     *
     * @param erased the class that the language sees
     */
    boolean needsMore(@Nullable Object value, TypeRef<?> target, Class<?> erased) {
        if (value == null || value instanceof LambdaExpression) {
            return false;
        }
        return needsMore(value, target)
                || (target.rawType() != erased && !target.rawType().isInstance(value) && isOurs(value, target));
    }

    private boolean needsMore(Object value, TypeRef<?> target) {
        return value instanceof String ? isFormatted(target) : hasStrangers(value, target);
    }

    private boolean isFormatted(TypeRef<?> target) {
        if (target.annotations().isEmpty() || !(converters.get() instanceof ViewSource source)) {
            return false;
        }
        ResolvedConverter converter = source.view().find(new TypePair(Types.STRING, target));
        return converter != null && converter.step().compareTo(ChainStep.EXACT) < 0;
    }

    /** Looks only into the JDK's plain containers, since to read another may load it from a database. */
    private boolean hasStrangers(Object value, TypeRef<?> target) {
        Class<?> raw = target.rawType();
        if (!Types.isContainer(raw)
                || !raw.isInstance(value)
                || !Types.isJdk(value.getClass())
                || isWrapper(value.getClass().getName())) {
            return false;
        }
        if (value instanceof Optional<?> optional) {
            return hasStranger(
                    optional.stream().toList(),
                    Types.annotate(target.typeArgument(Optional.class, 0), target.annotations()));
        }
        if (value instanceof Map<?, ?> map) {
            return hasStranger(map.keySet(), target.typeArgument(Map.class, 0))
                    || hasStranger(
                            map.values(), Types.annotate(target.typeArgument(Map.class, 1), target.annotations()));
        }
        return value instanceof Collection<?> elements
                && hasStranger(elements, Types.annotate(target.typeArgument(Iterable.class, 0), target.annotations()));
    }

    private static boolean isWrapper(String name) {
        return name.startsWith("java.util.Collections$") && !name.startsWith("java.util.Collections$Singleton");
    }

    private boolean hasStranger(Collection<?> elements, TypeRef<?> type) {
        return type.rawType() != Object.class
                && elements.stream()
                        .anyMatch(element -> element != null
                                && !(element instanceof LambdaExpression)
                                && (!type.rawType().isInstance(element) || needsMore(element, type)));
    }

    @Nullable
    Object convert(Object value, TypeRef<?> target) {
        // Another resolver is told only the class, so it cannot know better where there is more to the type.
        if (!needsMore(value, target)) {
            Object theirs = askOtherResolvers(value, target.rawType());
            if (context.isPropertyResolved()) {
                context.setPropertyResolved(false);
                return theirs;
            }
        }
        Locale locale = context.getLocale();
        try {
            return (locale == null ? converters.get() : converters.get().withLocale(locale)).convert(value, target);
        } catch (ConversionException | DeclarationException refused) {
            throw new ELException(refused.getMessage(), refused);
        }
    }

    /** Reads text as the type would without its annotations. */
    Optional<?> withoutFormat(String text, TypeRef<?> target) {
        TypeRef<?> plain = TypeRef.of(target.type());
        return plain.equals(target) || !isOurs(text, plain)
                ? Optional.empty()
                : converters.get().tryConvert(text, plain);
    }

    /** The application's own resolvers may come after this one, and must keep the coercions that they had. */
    private @Nullable Object askOtherResolvers(Object value, Class<?> target) {
        context.putContext(Coercion.class, true);
        try {
            context.setPropertyResolved(false);
            return context.getELResolver().convertToType(context, value, target);
        } finally {
            context.putContext(Coercion.class, false);
        }
    }

    boolean isAskingOthers() {
        return Boolean.TRUE.equals(context.getContext(Coercion.class));
    }

    boolean isOurs(Object value, TypeRef<?> target) {
        return converters.get().canConvert(TypeRef.of(value.getClass()), target);
    }
}
