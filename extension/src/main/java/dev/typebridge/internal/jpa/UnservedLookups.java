package dev.typebridge.internal.jpa;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Lookup;
import org.jspecify.annotations.Nullable;

/** Refuses a {@link Lookup} that nothing has served, which would otherwise be ignored. It loads without JPA. */
public final class UnservedLookups implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        if (source.rawType() == String.class
                && !Types.isContainer(target.rawType())
                && target.annotation(Lookup.class).isPresent()) {
            throw new DeclarationException("@Lookup cannot find " + target + " here: it needs Jakarta Persistence, and"
                    + " the Converters or the Binder that CDI injects. Use those, or write a converter in its place.");
        }
        return null;
    }
}
