package dev.typebridge.internal.json.rest;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.jackson.SpellingModule;

/** Makes the mapper that takes the place of the one that a runtime would have used. */
public final class ObjectMappers {

    private ObjectMappers() {}

    public static ObjectMapper inPlaceOf(ObjectMapper original, DefaultConverters converters) {
        try {
            return original.copy()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .registerModule(new SpellingModule(converters));
        } catch (IllegalStateException cannotBeCopied) {
            throw new DeclarationException(
                    original.getClass().getName() + " cannot be copied. Override copy(), or set"
                            + " typebridge.json.enabled=false and register TypebridgeJackson.module(converters).",
                    cannotBeCopied);
        }
    }
}
