package dev.typebridge.internal.builtin.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.MaskFormat;
import dev.typebridge.format.NumberFormat;
import java.io.File;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScalarValuesTest {

    private static final Converters CONVERTERS = Converters.defaults();

    @Retention(RetentionPolicy.RUNTIME)
    @MaskFormat("###-##-####")
    @interface SsnFormat {}

    public record Ssn(String digits) {
        @Override
        public String toString() {
            return digits;
        }
    }

    record Person(@SsnFormat String text, @SsnFormat Ssn ssn) {}

    @Test
    @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"})
    void anyCharSequenceConvertsAsItsString() {
        assertThat(CONVERTERS.convert(new StringBuilder(" 42 "), int.class)).isEqualTo(42);
        assertThat(CONVERTERS.convert(CharBuffer.wrap("1,2"), new TypeRef<List<Long>>() {}))
                .containsExactly(1L, 2L);
        assertThat(CONVERTERS.convert(new StringBuffer("1,234"), new TypeRef<@NumberFormat Integer>() {}))
                .isEqualTo(1234);
        assertThat(CONVERTERS.convert(new StringBuffer("a"), StringBuilder.class))
                .hasToString("a");
    }

    @Test
    void readingABufferLeavesItsPositionAlone() {
        ByteBuffer buffer =
                CONVERTERS.convert(new byte[] {'a', 'b', 'c'}, ByteBuffer.class).position(1);

        assertThat(CONVERTERS.convert(buffer, byte[].class)).containsExactly('b', 'c');
        assertThat(CONVERTERS.convert(buffer, String.class)).isEqualTo("bc");
        assertThat(buffer.position()).isOne();
    }

    @Test
    void bytesThatAreNotUtf8AreNotText() {
        assertThatExceptionOfType(ConversionException.class)
                .isThrownBy(() -> CONVERTERS.convert(new byte[] {(byte) 0xE9}, String.class))
                .withMessageContaining("UTF-8");
    }

    @Test
    void addressesConvertToTheirTwins() {
        URL url = CONVERTERS.convert(URI.create("https://host.invalid/a"), URL.class);

        assertThat(CONVERTERS.convert(url, URI.class)).hasToString("https://host.invalid/a");
        assertThat(CONVERTERS.convert(Path.of("a"), File.class)).isEqualTo(new File("a"));
        assertThat(CONVERTERS.convert(new File("a"), Path.class)).isEqualTo(Path.of("a"));
    }

    @Test
    void theFlagsOfAPatternArePrintedIntoIt() {
        assertThat(CONVERTERS.convert(Pattern.compile("a.", Pattern.CASE_INSENSITIVE | Pattern.LITERAL), String.class))
                .isEqualTo("(?i)\\Qa.\\E");
        assertThat(CONVERTERS.convert(Pattern.compile(" "), String.class)).isEqualTo("(?: )");
    }

    @Test
    void aMaskServesAsAMetaAnnotationAndOnTypesMadeFromAString() {
        TypeRef<?> text = TypeRef.of(Person.class.getRecordComponents()[0]);
        TypeRef<?> ssn = TypeRef.of(Person.class.getRecordComponents()[1]);

        assertThat(CONVERTERS.convert("012-34-5678", ssn)).isEqualTo(new Ssn("012345678"));
        assertThat(CONVERTERS.print(new Ssn("012345678"), ssn)).isEqualTo("012-34-5678");
        assertThat(CONVERTERS.print("012345678", text)).isEqualTo("012-34-5678");
        assertThatExceptionOfType(ConversionException.class).isThrownBy(() -> CONVERTERS.print("0123456789", text));
    }

    @Test
    void everyLocaleCurrencyAndCharsetOfTheJdkIsReadBack() {
        Stream.of(
                        Stream.of(Locale.getAvailableLocales())
                                .filter(locale -> !locale.toString().equals("no_NO_NY")),
                        Currency.getAvailableCurrencies().stream(),
                        Charset.availableCharsets().values().stream())
                .flatMap(values -> values)
                .forEach(value -> {
                    Class<?> type = value instanceof Charset ? Charset.class : value.getClass();
                    assertThat(CONVERTERS.convert(CONVERTERS.convert(value, String.class), type))
                            .isEqualTo(value);
                });
    }

    @Test
    void everyLocaleOfTheJdkIsReadFromItsToString() {
        Stream.of(Locale.getAvailableLocales())
                .filter(locale ->
                        !locale.equals(Locale.ROOT) && !locale.toString().equals("no_NO_NY"))
                .forEach(locale -> assertThat(CONVERTERS.convert(locale.toString(), Locale.class))
                        .isEqualTo(locale));
    }
}
