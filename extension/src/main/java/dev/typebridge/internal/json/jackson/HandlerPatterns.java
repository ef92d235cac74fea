package dev.typebridge.internal.json.jackson;

import dev.typebridge.internal.type.Adapters;

/** A service that tells whether a serializer or a deserializer of Jackson's was made with a pattern. */
public interface HandlerPatterns {

    HandlerPatterns KNOWN = Adapters.load(HandlerPatterns.class);

    boolean hasPattern(Object handler);
}
