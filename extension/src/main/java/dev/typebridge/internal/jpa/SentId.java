package dev.typebridge.internal.jpa;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import org.jspecify.annotations.Nullable;

/** One id of a list, or why it is none. A bad id must not end the reading, since the others may be missing as well. */
record SentId<K>(@Nullable K id, @Nullable Refusal refusal) {

    static @Nullable Converter<?, ?> reader(TypeRef<?> target, ConverterFactory.Context context) {
        TypeRef<?> id = target.typeArgument(SentId.class, 0).withAnnotations(target.annotations());
        return context.find(Types.STRING, id).map(Reader::new).orElse(null);
    }

    private record Reader(Converter<String, ?> ids) implements Converter<String, SentId<?>>, ConverterTraits {

        @Override
        public @Nullable SentId<?> convert(String text) {
            try {
                return Whitespace.isBlank(text) ? null : new SentId<>(ids.convert(text), null);
            } catch (Refusal refusal) {
                return new SentId<>(null, refusal);
            }
        }

        @Override
        public Commas commas() {
            return ConverterTraits.of(ids).commas();
        }
    }
}
