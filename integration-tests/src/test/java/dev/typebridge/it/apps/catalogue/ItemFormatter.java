package dev.typebridge.it.apps.catalogue;

import dev.typebridge.ConversionException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;

@ApplicationScoped
public class ItemFormatter implements dev.typebridge.format.Formatter<Item> {

    @Override
    public Item parse(String text, Locale locale) {
        if (text.equals("down")) {
            throw new IllegalStateException("secret: the catalogue is down");
        }
        if (!text.matches("[A-Z]-[0-9]")) {
            throw new ConversionException("must look like A-1");
        }
        return new Item(text.charAt(0), text.charAt(2) - '0');
    }

    @Override
    public String print(Item item, Locale locale) {
        return item.family() + "-" + item.number();
    }
}
