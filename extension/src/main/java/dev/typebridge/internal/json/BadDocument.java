package dev.typebridge.internal.json;

import dev.typebridge.ConversionException;
import dev.typebridge.internal.message.Refusal;
import java.util.Locale;
import java.util.Objects;

/** The mistakes that Typebridge found in a JSON document. It travels as a cause of the JSON library's exception. */
public final class BadDocument extends ConversionException {

    private static final long serialVersionUID = 1L;

    public BadDocument(ConversionException mistakes) {
        super(mistakes.code(), mistakes.reason(Locale.ENGLISH), Refusal.of(mistakes));
    }

    /** Gives the first mistake, with which the others travel. */
    public Refusal mistakes() {
        return Refusal.of(first());
    }

    @Override
    public String path() {
        return first().path();
    }

    private ConversionException first() {
        return (ConversionException) Objects.requireNonNull(getCause());
    }
}
