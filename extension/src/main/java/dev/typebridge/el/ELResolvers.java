package dev.typebridge.el;

import dev.typebridge.Converters;
import dev.typebridge.internal.el.CoercingResolver;
import jakarta.el.ELResolver;
import java.util.Objects;

/**
 * Lets expressions coerce through {@link Converters}, so that {@code shop.price('A-1')} can call a method that takes a
 * {@code Sku}. Faces and JSP pages need no set-up; this class is for an {@code ELProcessor} or a context of your own.
 */
public final class ELResolvers {

    private ELResolvers() {}

    /**
     * Makes a resolver, which steps in only where the language's own coercion fails, or would overlook a type
     * argument or a format annotation. It must come before the {@code BeanELResolver},
     * which is where {@code ELManager.addELResolver} puts it.
     *
     * @param converters the converters to use
     * @return a resolver for any number of threads; it refuses a value with an {@code ELException} whose cause is the
     *     {@link dev.typebridge.ConversionException}
     */
    public static ELResolver of(Converters converters) {
        return new CoercingResolver(Objects.requireNonNull(converters, "converters"));
    }
}
