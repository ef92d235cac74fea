package dev.typebridge.internal.binding.input;

import java.util.List;
import java.util.Map;

/** The values of a request, fetched only where a binding needs them. */
@FunctionalInterface
public interface Sources {

    /** Gives all of one source. A value is a string, a {@link TextPart}, or an object such as an uploaded file. */
    Map<String, ? extends List<?>> get(Source source);
}
