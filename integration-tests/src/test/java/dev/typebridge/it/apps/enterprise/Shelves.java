package dev.typebridge.it.apps.enterprise;

import dev.typebridge.Converts;
import jakarta.ejb.Stateless;

/** An enterprise bean as a converter. */
@Stateless
public class Shelves {

    @Converts
    public Stock.Shelf parse(String text) {
        if (!text.matches("[0-9]/[0-9]")) {
            throw new IllegalArgumentException("secret");
        }
        return new Stock.Shelf(text.charAt(0) - '0', text.charAt(2) - '0');
    }
}
