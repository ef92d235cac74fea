package dev.typebridge.internal.message;

import java.util.Locale;

/** Text that is put into a language only when somebody reads it. */
@FunctionalInterface
public interface Phrase {

    String in(Locale locale);
}
