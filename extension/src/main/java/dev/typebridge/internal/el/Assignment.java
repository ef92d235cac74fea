package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The property whose type was last asked for. To assign a value, an implementation asks for that type, and at once has
 * the value coerced to it. That second question names only a class, without type arguments and annotations.
 */
record Assignment(Class<?> owner, String property) {

    /** A context cannot forget a key, so this stands for no property. */
    private static final Object NONE = new Object();

    static void note(ELContext context, @Nullable Object base, @Nullable Object property) {
        if (base != null && property instanceof String name && !name.isEmpty()) {
            context.putContext(Assignment.class, new Assignment(base.getClass(), name));
        } else {
            take(context);
        }
    }

    /** Gives the property at most once. Whatever else a resolver is asked shows that there was no assignment. */
    static @Nullable Assignment take(ELContext context) {
        if (!(context.getContext(Assignment.class) instanceof Assignment noted)) {
            return null;
        }
        context.putContext(Assignment.class, NONE);
        return noted;
    }

    /** A page shows a property by its {@code toString}, and a form sends that back, so that is read too. */
    static @Nullable Object convert(Object value, TypeRef<?> property, Coercion coercion) {
        if (!(value instanceof String text)) {
            return coercion.convert(value, property);
        }
        boolean isShownList =
                Collection.class.isAssignableFrom(property.rawType()) && text.startsWith("[") && text.endsWith("]");
        String bare = isShownList ? text.substring(1, text.length() - 1) : text;
        try {
            return coercion.convert(bare, property);
        } catch (ELException refused) {
            return coercion.withoutFormat(bare, property)
                    .filter(unformatted -> unformatted.toString().equals(text))
                    .orElseThrow(() -> refused);
        }
    }
}
