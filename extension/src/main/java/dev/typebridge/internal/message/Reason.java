package dev.typebridge.internal.message;

/**
 * One entry of the message catalogue. Each family of reasons is an enum, whose texts are in the files
 * {@code <family>.properties} and {@code <family>_<language>.properties} beside this class, under the constants' names.
 */
public interface Reason {

    Code code();

    String family();

    String name();

    /**
     * Makes the exception to throw. The arguments fill {@code {0}}, {@code {1}} and so on; a {@link Phrase} is put into
     * the reader's language. They must hold neither raw input nor a Java name.
     */
    default Refusal refuse(Object... arguments) {
        return new Refusal(code().text(), phrase(arguments), null);
    }

    default Phrase phrase(Object... arguments) {
        return locale -> Catalogue.text(this, locale, arguments);
    }
}
