package dev.typebridge.json;

import dev.typebridge.Converters;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.jackson.SpellingModule;

/**
 * Makes a Jackson 2 module that reads and writes values as the application's formatters, the {@code format.*} settings
 * and the format annotations on properties spell them, map keys included. With {@code typebridge.json.enabled} a REST
 * application needs this only for mappers that it calls itself.
 */
public final class TypebridgeJackson {

    private TypebridgeJackson() {}

    /**
     * Makes the module. Jackson's own annotations, and the serializers and date formats that the application has given
     * the mapper, win. A bad value is a {@code JsonMappingException} with a
     * {@link dev.typebridge.ConversionException} as its cause, which a REST application answers with 400.
     *
     * @param converters injected, or from {@link Converters#builder()}
     * @return a module for {@code ObjectMapper.registerModule}
     */
    public static com.fasterxml.jackson.databind.Module module(Converters converters) {
        return new SpellingModule(DefaultConverters.of(converters));
    }
}
