package dev.typebridge.internal.builtin.time.pattern;

import java.util.List;

/** Reads one piece of a pattern. */
@FunctionalInterface
interface Element {

    /** Tells whether the text at the cursor fits, and if so moves past it. */
    boolean read(ParseContext reading);

    static Element sequence(List<Element> elements) {
        Element[] all = elements.toArray(Element[]::new);
        return reading -> {
            for (Element element : all) {
                if (!element.read(reading)) {
                    return false;
                }
            }
            return true;
        };
    }
}
