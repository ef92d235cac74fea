package dev.typebridge.example.catalogue;

import dev.typebridge.ConversionException;
import dev.typebridge.format.Formatter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Locale;

/** Makes {@link Sku} a type for any parameter or form field. The reason is in TypebridgeMessages.properties. */
@ApplicationScoped
public class SkuConverter implements Formatter<Sku> {

    @Inject
    Catalogue catalogue;

    @Override
    public Sku parse(String text, Locale locale) {
        return catalogue.find(text.strip()).orElseThrow(() -> new ConversionException("not-found", "{sku.unknown}"));
    }

    @Override
    public String print(Sku sku, Locale locale) {
        return sku.code();
    }
}
