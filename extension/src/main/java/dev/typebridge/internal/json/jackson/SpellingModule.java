package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import java.util.function.Predicate;

/** Wraps the serializers that Jackson finds by itself, and leaves alone those that the application gave it. */
public final class SpellingModule extends com.fasterxml.jackson.databind.Module {

    private final StringCodecs spellings;

    public SpellingModule(DefaultConverters converters) {
        this.spellings = new StringCodecs(converters);
    }

    @Override
    public String getModuleName() {
        return "Typebridge";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    private static Predicate<SerializationFeature> writingFeatures(SetupContext context) {
        Object owner = context.getOwner();
        return owner instanceof ObjectMapper mapper ? mapper::isEnabled : context::isEnabled;
    }

    @Override
    public void setupModule(SetupContext context) {
        context.appendAnnotationIntrospector(new FormatIntrospector(spellings));
        context.addBeanSerializerModifier(new SerializerModifier(spellings));
        context.addBeanDeserializerModifier(new DeserializerModifier(spellings, writingFeatures(context)));
        Fallbacks fallbacks = new Fallbacks(spellings, context.getOwner());
        context.addDeserializers(fallbacks);
        context.addKeyDeserializers(fallbacks);
    }
}
