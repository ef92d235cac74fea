package dev.typebridge.internal.el;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELManager;
import jakarta.el.ExpressionFactory;
import jakarta.el.LambdaExpression;
import java.util.Locale;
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

    @Nullable
    Object convert(Object value, TypeRef<?> target) {
        Object theirs = askOtherResolvers(value, target.rawType());
        if (context.isPropertyResolved()) {
            context.setPropertyResolved(false);
            return theirs;
        }
        Locale locale = context.getLocale();
        try {
            return (locale == null ? converters.get() : converters.get().withLocale(locale)).convert(value, target);
        } catch (ConversionException refused) {
            throw new ELException(refused.getMessage(), refused);
        }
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
