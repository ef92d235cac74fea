package dev.typebridge.internal.rest.request;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Decodes the text fields of one multipart form, which unlike its files must be on the heap, and bounds their size. */
final class TextParts {

    private static final int CHUNK = 32 * 1024;

    /** A lower {@code limits.multipart-bytes} already keeps the text small enough. */
    private static final int LEAST_ROOM = 20 << 20;

    private final FormLimits limits;
    private final int room;
    private long used;

    TextParts(FormLimits limits) {
        this.limits = limits;
        this.room = Math.max(limits.bytes(true), LEAST_ROOM);
    }

    /** A long text is joined from pieces, since decoding it at once can take six times its size. */
    String decode(Slice content, Charset charset) {
        List<String> pieces = new ArrayList<>();
        char[] buffer = new char[Math.min(CHUNK, content.length() + 1)];
        long length = 0;
        int bytesPerChar = 1;
        try (Reader reader = new InputStreamReader(content.stream(), charset.newDecoder())) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                length += count;
                bytesPerChar = isLatin1(buffer, count) ? bytesPerChar : 2;
                if (used + length * bytesPerChar > room) {
                    throw limits.tooMuchText(room);
                }
                pieces.add(new String(buffer, 0, count));
            }
        } catch (CharacterCodingException e) {
            throw limits.malformedText(charset);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        used += length * bytesPerChar;
        return String.join("", pieces);
    }

    /** One character beyond Latin-1 makes a string take two bytes for each. */
    private static boolean isLatin1(char[] text, int length) {
        int all = 0;
        for (int i = 0; i < length; i++) {
            all |= text[i];
        }
        return all <= 0xFF;
    }
}
