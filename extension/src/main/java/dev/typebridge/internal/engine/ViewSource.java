package dev.typebridge.internal.engine;

/** What a container's proxy of {@code Converters} also implements, so that the library can get behind it. */
public interface ViewSource {

    View view();
}
