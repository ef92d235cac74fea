package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.Version;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Spellings;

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

    @Override
    public void setupModule(SetupContext context) {
        context.appendAnnotationIntrospector(new FormatIntrospector(spellings));
        context.addBeanSerializerModifier(new Writers(spellings));
        context.addBeanDeserializerModifier(new Readers(spellings));
        Fallbacks fallbacks = new Fallbacks(spellings, context.getOwner());
        context.addDeserializers(fallbacks);
        context.addKeyDeserializers(fallbacks);
    }
}
