package dev.typebridge.engine;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConversionExceptionTest {

    private final Converters converters = Converters.defaults();

    record OrderId(long id) {}

    private static Converters refusingWith(RuntimeException exception) {
        return Converters.builder()
                .add(String.class, Thread.class, text -> {
                    throw exception;
                })
                .build();
    }

    @ParameterizedTest
    @CsvSource({"en, must have a value", "de-AT, muss einen Wert haben", "ja, must have a value"})
    void theReasonIsInTheReadersLanguage(String language, String reason) {
        assertThat(refusalOf(() -> converters.convert(null, int.class)).reason(Locale.forLanguageTag(language)))
                .isEqualTo(reason);
    }

    @Test
    void theReasonHasFiveLanguagesAndNeitherInputNorJavaNames() {
        ConversionException refusal = refusalOf(() -> converters.convert("<b>", Integer.class));

        assertThat(Stream.of("en", "de", "fr", "es", "zh").map(tag -> refusal.reason(Locale.forLanguageTag(tag))))
                .doesNotHaveDuplicates()
                .allSatisfy(reason -> assertThat(reason).isNotBlank().doesNotContain("<b>", "Integer"));
    }

    @Test
    void theMessageHasTheTypesAndTheInputEscapedAndShortened() {
        String message = refusalOf(() -> converters.convert("a\r\n\"\u202e" + "x".repeat(500), Integer.class))
                .getMessage();

        assertThat(message)
                .contains("String to Integer", "\"a\\u000d\\u000a\\\"\\u202exx", "...")
                .hasSizeLessThan(250);
    }

    @Test
    void theStackTraceLeadsToTheCaller() {
        assertThat(refusalOf(() -> converters.convert("x", int.class)).getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(getClass().getName()));
    }

    @Test
    void anApplicationsRefusalKeepsItsCodeAndReasonHoweverOftenItIsThrown() {
        Converters refusing = refusingWith(new ConversionException("retired", "is no longer sold"));

        for (int i = 0; i < 2; i++) {
            ConversionException refusal = refusalOf(() -> refusing.convert(List.of("a"), Thread[].class));
            assertThat(List.of(refusal.code(), refusal.reason(Locale.GERMAN), refusal.path()))
                    .containsExactly("retired", "is no longer sold", "[0]");
        }
    }

    static Stream<RuntimeException> badInput() {
        return Stream.of(
                new IllegalArgumentException("secret"),
                new NumberFormatException("secret"),
                new DateTimeException("secret"));
    }

    @ParameterizedTest
    @MethodSource("badInput")
    void theTextOfAnotherExceptionStaysPrivate(RuntimeException exception) {
        ConversionException refusal = refusalOf(() -> refusingWith(exception).convert("a", Thread.class));

        assertThat(refusal.reason(Locale.ENGLISH)).isEqualTo("is not a valid value");
        assertThat(refusal.getCause()).isSameAs(exception);
    }

    @Test
    void aFailureOfTheApplicationIsPassedOnEvenFromAnElement() {
        RuntimeException down = new IllegalStateException("The database is down");

        assertThatThrownBy(() -> refusingWith(down).tryConvert("a,b", Thread[].class))
                .isSameAs(down);
    }

    @Test
    @SuppressWarnings("BanSerializableRead")
    void aRefusalSurvivesSerialization() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(refusalOf(() -> converters.convert(null, int.class)));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            ConversionException copy = (ConversionException) in.readObject();

            assertThat(copy.code() + ": " + copy.reason(Locale.ENGLISH)).isEqualTo("required: must have a value");
        }
    }

    @Test
    void anApplicationOverridesReasonsByCodeAndByType(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("TypebridgeMessages.properties"), """
                invalid=is wrong
                invalid.Long=is no number
                invalid.OrderId=is no order number
                thread.busy=is busy
                """);
        Files.writeString(folder.resolve("TypebridgeMessages_de.properties"), "invalid.Long=ist ungültig");
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader application =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            thread.setContextClassLoader(application);
            Converters own = refusingWith(new ConversionException("busy", "{thread.busy}"));

            assertThat(Stream.of(int.class, long.class, long[].class, OrderId.class, OrderId[].class, Thread.class)
                            .map(type -> refusalOf(() -> own.convert("x", type)).reason(Locale.ENGLISH)))
                    .containsExactly(
                            "is wrong",
                            "is no number",
                            "is no number",
                            "is no order number",
                            "is no order number",
                            "is busy");
            assertThat(refusalOf(() -> own.convert("x", Long.class)).reason(Locale.GERMANY))
                    .isEqualTo("ist ungültig");
            assertThat(refusalOf(() -> own.convert("", long.class)).reason(Locale.ENGLISH))
                    .isEqualTo("must have a value");
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
