package dev.typebridge.cdi.elsewhere;

import dev.typebridge.Converts;
import dev.typebridge.cdi.Sku;

/** A superclass whose method no proxy in another package can override. */
public class Hidden {
    @Converts
    Sku parse(String text) {
        return new Sku(text, "hidden");
    }
}
