package dev.typebridge;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Catches the two exceptions of the API. */
public final class Refusals {

    private Refusals() {}

    public static ConversionException refusalOf(ThrowingCallable conversion) {
        return assertThatExceptionOfType(ConversionException.class)
                .isThrownBy(conversion)
                .actual();
    }

    public static void assertMistake(ThrowingCallable code, String... parts) {
        assertThatExceptionOfType(DeclarationException.class).isThrownBy(code).withMessageContainingAll(parts);
    }
}
