package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Spellings;
import java.util.function.Predicate;

/** Wraps the serializers that Jackson finds by itself, and leaves alone those that the application gave it. */
public final class SpellingModule extends com.fasterxml.jackson.databind.Module {

    private final Spellings spellings;

    public SpellingModule(View converters) {
        this.spellings = new Spellings(converters);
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
        context.addBeanSerializerModifier(new Writers(spellings));
        context.addBeanDeserializerModifier(new Readers(spellings, writingFeatures(context)));
        Fallbacks fallbacks = new Fallbacks(spellings, context.getOwner());
        context.addDeserializers(fallbacks);
        context.addKeyDeserializers(fallbacks);
    }
}
