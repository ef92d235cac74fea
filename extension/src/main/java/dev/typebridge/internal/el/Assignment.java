package dev.typebridge.internal.el;

import dev.typebridge.TypeRef;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import java.util.Collection;
import java.util.Optional;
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
        if (property.rawType() == Optional.class && text.equals(Optional.empty().toString())) {
            return Optional.empty();
        }
        String bare = Collection.class.isAssignableFrom(property.rawType())
                ? within("[", text)
                : property.rawType() == Optional.class ? within("Optional[", text) : text;
        try {
            return coercion.convert(bare, property);
        } catch (ELException refused) {
            return coercion.withoutFormat(bare, property)
                    .filter(unformatted -> unformatted.toString().equals(text))
                    .orElseThrow(() -> refused);
        }
    }

    /** Takes off an opening and its bracket, but only if that ends the text: those of {@code [a],[b]} are the items'. */
    private static String within(String opening, String text) {
        if (!text.startsWith(opening)) {
            return text;
        }
        int depth = 1;
        int at = opening.length();
        while (depth > 0 && at < text.length()) {
            char c = text.charAt(at++);
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
        }
        return at == text.length() && text.endsWith("]") ? text.substring(opening.length(), at - 1) : text;
    }
}
