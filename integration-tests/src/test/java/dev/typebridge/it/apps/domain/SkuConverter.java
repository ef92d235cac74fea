package dev.typebridge.it.apps.domain;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.Converters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

@ApplicationScoped
public class SkuConverter implements Converter<String, Sku> {

    @Inject
    Catalog catalog;

    @Inject
    Converters converters;

    @Override
    public Sku convert(String text) {
        if (!text.matches("[A-Z]-[0-9]{1,6}")) {
            throw new IllegalArgumentException("secret: malformed " + text);
        }
        Sku sku = new Sku(text.charAt(0), converters.convert(text.substring(2), int.class));
        if (!catalog.has(sku)) {
            throw new ConversionException("not-found", "is not in the catalogue");
        }
        return sku;
    }
}
