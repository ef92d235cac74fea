package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.MaskFormat;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.text.ConverterTraits;
import dev.typebridge.internal.type.Types;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types that hold text as it is. Like a string they keep their white space, and may be empty or long. */
final class Strings {

    private Strings() {}

    @SuppressWarnings("JdkObsolete") // Applications still declare StringBuffer.
    static List<ConverterFactory> converters() {
        return List.of(
                new Cast<>(String.class, StringBuilder.class, StringBuilder::new),
                new Cast<>(String.class, StringBuffer.class, StringBuffer::new),
                new Cast<>(String.class, CharBuffer.class, text -> CharBuffer.wrap(text.toCharArray())),
                new Cast<>(StringWriter.class, String.class, StringWriter::toString),
                Strings::throughString,
                unformatted(new TextForm<>(char[].class, String::toCharArray, String::new)),
                unformatted(new TextForm<>(byte[].class, Strings::encode, bytes -> decode(ByteBuffer.wrap(bytes)))),
                new TextForm<>(ByteBuffer.class, text -> ByteBuffer.wrap(encode(text)), Strings::decode),
                new Cast<>(byte[].class, ByteBuffer.class, ByteBuffer::wrap),
                new Cast<>(ByteBuffer.class, byte[].class, Strings::remaining));
    }

    /** Lets any other character sequence convert as its string does. */
    private static @Nullable Converter<CharSequence, Object> throughString(
            TypeRef<?> source, TypeRef<?> target, ConverterFactory.Context context) {
        if (source.rawType() == String.class || !CharSequence.class.isAssignableFrom(source.rawType())) {
            return null;
        }
        return context.find(Types.STRING, target)
                .filter(reader -> !ConverterTraits.of(reader).isPending())
                .<Converter<CharSequence, Object>>map(reader -> text -> reader.convert(text.toString()))
                .orElse(null);
    }

    /** The engine lets a format on an array through, for its elements. These arrays would silently ignore it. */
    private static ConverterFactory unformatted(TextForm<?> form) {
        return (source, target, context) -> {
            Converter<?, ?> converter = form.create(source, target, context);
            TypeRef<?> array = source.rawType().isArray() ? source : target;
            if (converter != null && (isFormatted(array) || isFormatted(array.componentType()))) {
                throw new DeclarationException(
                        "A format annotation cannot apply to " + array + ", whose text is taken as it is."
                                + " Declare a String or a List of the wrapper type, or remove the annotation.");
            }
            return converter;
        };
    }

    private static boolean isFormatted(TypeRef<?> type) {
        return type.annotation(NumberFormat.class).isPresent()
                || type.annotation(MaskFormat.class).isPresent();
    }

    private static byte[] encode(String text) {
        // A strict encoder, since getBytes would put a question mark for half a surrogate pair.
        try {
            return remaining(StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text)));
        } catch (CharacterCodingException malformed) {
            throw ScalarReason.NOT_UNICODE.refuse();
        }
    }

    private static String decode(ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate()).toString();
        } catch (CharacterCodingException malformed) {
            throw ScalarReason.NOT_UNICODE.refuse();
        }
    }

    private static byte[] remaining(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(buffer.position(), bytes);
        return bytes;
    }
}
