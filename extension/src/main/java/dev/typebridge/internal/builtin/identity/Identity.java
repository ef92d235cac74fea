package dev.typebridge.internal.builtin.identity;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** Hands back a value that already is of the target type. */
public final class Identity implements ConverterFactory {

    /** For targets with nothing inside them to convert. It is asked before the other built-ins. */
    public static final Identity PLAIN = new Identity(false);

    /** For generic types and arrays. It is asked after the converters that look inside those. */
    public static final Identity GENERIC = new Identity(true);

    private final boolean generic;

    private Identity(boolean generic) {
        this.generic = generic;
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (target.rawType() == void.class || generic == (target.type() instanceof Class<?> raw && !raw.isArray())) {
            return null;
        }
        if (target.rawType() == Object.class && Types.emptyOptional(source.rawType()) != null) {
            return null;
        }
        // The class of a value does not tell its type arguments, and only a container's can be checked.
        boolean unknowable = source.type() instanceof Class<?> raw
                && raw.getTypeParameters().length > 0
                && !Types.isContainer(target.rawType())
                && target.rawType().isAssignableFrom(raw);
        return unknowable || Types.isSubtype(target, source) ? value -> value : null;
    }
}
