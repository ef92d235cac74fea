package dev.typebridge.internal.engine;

import dev.typebridge.Converters;

/** What a container's proxy of {@code Converters} implements, so that the library can get behind it. */
public interface ViewSource extends Converters {

    DefaultConverters view();
}
