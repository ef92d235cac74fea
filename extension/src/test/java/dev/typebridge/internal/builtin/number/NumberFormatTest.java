package dev.typebridge.internal.builtin.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.NumberFormat;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatTest {

    @Retention(RetentionPolicy.RUNTIME)
    @NumberFormat(style = NumberFormat.Style.CURRENCY, locale = "de-DE")
    @interface Euros {}

    record Declared(
            @NumberFormat Number number,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            Number percent,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            Number currency,

            @NumberFormat(pattern = "#,##0.00;(#,##0.00)") Number rounded,
            @Euros Number euros) {}

    static TypeRef<?> declared(String name) {
        return TypeRef.of(Stream.of(Declared.class.getRecordComponents())
                .filter(component -> component.getName().equals(name))
                .findFirst()
                .orElseThrow());
    }

    static Stream<Arguments> printed() {
        return Stream.of(
                arguments("number", "en-US", 1234.56789, "1,234.56789"),
                arguments("number", "en-US", 0.1f, "0.1"),
                arguments("number", "en-US", 1e7, "10,000,000"),
                arguments("number", "en-US", 3.0, "3"),
                arguments("number", "de-DE", new BigDecimal("1234.50"), "1.234,50"),
                arguments("number", "en-IN", -12345678.9, "-1,23,45,678.9"),
                arguments("percent", "en-US", new BigDecimal("0.12345"), "12.345%"),
                arguments("percent", "en-US", 0.07, "7%"),
                arguments("currency", "en-US", 5, "$5.00"),
                arguments("currency", "en", 3.459, "$3.459"),
                arguments("currency", "en-IN", 100000, "\u20B91,00,000.00"),
                arguments("rounded", "en-US", -1234.567, "(1,234.57)"),
                arguments("euros", "en-US", 1234.5, "1.234,50\u00A0\u20AC"));
    }

    @ParameterizedTest
    @MethodSource("printed")
    void onlyAPatternRoundsWhatItPrints(String format, String locale, Number value, String text) {
        assertThat(Converters.defaults()
                        .withLocale(Locale.forLanguageTag(locale))
                        .print(value, declared(format)))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"number", "percent", "currency", "rounded"})
    void everyLocaleReadsWhatItPrints(String format) {
        Converters base = Converters.builder().build();
        TypeRef<?> type = declared(format);
        for (Locale locale : Locale.getAvailableLocales()) {
            Converters converters = base.withLocale(locale);
            for (BigDecimal value :
                    List.of(new BigDecimal("-123456789.25"), new BigDecimal("0.5"), new BigDecimal(1000))) {
                String text = converters.print(value, type);
                assertThat(converters.tryConvert(text, type).map(BigDecimal.class::cast))
                        .as("%s in %s", text, locale)
                        .hasValueSatisfying(read -> assertThat(read).isEqualByComparingTo(value));
            }
        }
    }

    @Test
    void everyLocaleReadsWhatTheJdkPrintsForIt() {
        Converters base = Converters.builder().build();
        for (Locale locale : Locale.getAvailableLocales()) {
            // Requests are reduced to language, script and country.
            if (locale.getVariant().isEmpty() && !locale.getLanguage().isEmpty()) {
                String text = java.text.NumberFormat.getInstance(locale).format(-1234567.5);
                assertThat(base.withLocale(locale)
                                .tryConvert(text, declared("number"))
                                .map(Object::toString))
                        .as("%s in %s", text, locale)
                        .hasValue("-1234567.5");
            }
        }
    }

    @Test
    void anEnormousExponentIsNotWrittenOut() {
        assertThatExceptionOfType(ConversionException.class)
                .isThrownBy(() -> Converters.defaults().print(new BigDecimal("1E+999999999"), declared("number")))
                .withMessageContaining("limits.exponent");
    }
}
