package dev.typebridge.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills a container from the repeated values of one request parameter, as in {@code ids=1,2&ids=3}. */
public interface ListReader {

    /** Reads the values, of which there may be none. A refusal's position counts items across all of them. */
    @Nullable
    Object readAll(List<String> values);

    /** Writes the same items as one text for the container's own converter, which an application may have wrapped. */
    String join(List<String> values);
}
