package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;

/** A range of a body, which is shared and not copied. */
final class Slice {

    private final byte[] body;
    private final int from;
    private final int end;

    Slice(byte[] body, int from, int end) {
        this.body = body;
        this.from = from;
        this.end = end;
    }

    int length() {
        return end - from;
    }

    String text(Charset charset, FormLimits limits) {
        return limits.decode(body, from, length(), charset);
    }

    InputStream stream() {
        return new ByteArrayInputStream(body, from, length());
    }

    /** Reads the bytes as UTF-8, forgiving any that are not. */
    @Override
    public String toString() {
        return new String(body, from, length(), UTF_8);
    }
}
