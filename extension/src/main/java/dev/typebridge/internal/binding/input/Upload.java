package dev.typebridge.internal.binding.input;

import java.io.InputStream;

/** A part of a multipart form, whose member decides whether it is taken as a file, as bytes, as text or as JSON. */
public interface Upload {

    /** Gives a new stream each time. */
    InputStream content();

    /** Decodes the content. If that cannot be done, the whole request is refused. */
    String text();

    boolean hasFileName();

    boolean holdsJson();
}
