package dev.typebridge.internal.rest.request;

import java.io.InputStream;

/** A range of a body, which is shared and not copied. */
record Slice(SpooledBody body, int from, int end) {

    int length() {
        return end - from;
    }

    byte[] bytes() {
        return body.bytes(from, end);
    }

    InputStream stream() {
        return body.stream(from, end);
    }
}
