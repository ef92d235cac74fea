package dev.typebridge.internal.builtin.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NumberPropertiesTest {

    private static final Converters CONVERTERS = Converters.builder().build();
    private static final Map<Class<?>, Function<String, Object>> JDK = Map.of(
            Byte.class, Byte::valueOf,
            Short.class, Short::valueOf,
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            BigInteger.class, BigInteger::new,
            BigDecimal.class, BigDecimal::new,
            Float.class, Float::valueOf,
            Double.class, Double::valueOf);

    @Provide
    Arbitrary<Number> numbers() {
        return Arbitraries.oneOf(
                Arbitraries.bytes(),
                Arbitraries.shorts(),
                Arbitraries.integers(),
                Arbitraries.longs(),
                Arbitraries.bigIntegers(),
                Arbitraries.integers().map(Float::intBitsToFloat),
                Arbitraries.longs().map(Double::longBitsToDouble),
                Arbitraries.doubles().withStandardSpecialValues(),
                Combinators.combine(
                                Arbitraries.bigIntegers(),
                                Arbitraries.integers().between(-40, 40))
                        .as(BigDecimal::new));
    }

    @Provide
    Arbitrary<String> nearlyNumerals() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "7",
                        "42",
                        "000",
                        "999",
                        "2147483648",
                        "\u0664",
                        "-",
                        "+",
                        ".",
                        ".",
                        ",",
                        "e",
                        "E",
                        " ",
                        "0x",
                        "#",
                        "p",
                        "f",
                        "d",
                        "%",
                        "$",
                        "'",
                        "(",
                        ")",
                        "NaN",
                        "Infinity",
                        "\u200E",
                        "\u2212",
                        "\uD835")
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of(
                        "en-US", "de-DE", "de-CH", "de-AT", "fr-FR", "en-IN", "ar-EG", "fa-IR", "he-IL", "sv-SE",
                        "tr-TR", "ja-JP", "es")
                .map(Locale::forLanguageTag);
    }

    @Provide
    Arbitrary<String> styles() {
        return Arbitraries.of("number", "percent", "currency");
    }

    @Property(seed = "11")
    void plainTextIsReadBackAsTheSameNumber(@ForAll("numbers") Number value) {
        TypeRef<?> type = TypeRef.of(value.getClass());

        assertThat(CONVERTERS.convert(CONVERTERS.print(value, type), type)).isEqualTo(value);
    }

    @Property(seed = "12")
    void aStyleIsReadBackAsTheSameNumber(
            @ForAll("numbers") Number value, @ForAll("styles") String style, @ForAll("locales") Locale locale) {
        TypeRef<?> type = TypeRef.of(value.getClass())
                .withAnnotations(NumberFormatTest.declared(style).annotations());
        Converters converters = CONVERTERS.withLocale(locale);

        Object read = converters.convert(converters.print(value, type), type);

        if (value instanceof BigDecimal decimal) {
            assertThat((BigDecimal) read).isEqualByComparingTo(decimal);
        } else {
            assertThat(read).isEqualTo(value);
        }
    }

    @Property(seed = "13")
    void aWholeNumberComesBackFromAnyTypeThatTookIt(@ForAll long value) {
        for (Class<?> type : JDK.keySet()) {
            CONVERTERS
                    .tryConvert(value, type)
                    .ifPresent(there ->
                            assertThat(CONVERTERS.convert(there, long.class)).isEqualTo(value));
        }
    }

    @Property(seed = "14", tries = 3_000)
    void whatTheJdkReadsIsReadTheSame(@ForAll("nearlyNumerals") String text) {
        JDK.forEach((type, parser) -> {
            Object expected;
            try {
                expected = parser.apply(text);
            } catch (NumberFormatException refusedByTheJdk) {
                return;
            }
            try {
                assertThat(CONVERTERS.convert(text, type)).isEqualTo(expected);
            } catch (ConversionException refusal) {
                boolean javaSuffix = text.strip().matches(".*[df]");
                boolean overflowOrUnderflow = expected instanceof Number number
                        && refusal.code().equals("out-of-range")
                        && (number.doubleValue() == 0 || Double.isInfinite(number.doubleValue()));
                assertThat(javaSuffix || overflowOrUnderflow || refusal.code().equals("limit"))
                        .as(refusal.getMessage())
                        .isTrue();
            }
        });
    }

    @Property(seed = "15", tries = 2_000)
    void anyTextGivesANumberOrARefusalWithItsOwnReason(
            @ForAll("nearlyNumerals") String text, @ForAll("styles") String style, @ForAll("locales") Locale locale) {
        for (Class<?> type : JDK.keySet()) {
            TypeRef<?> plain = TypeRef.of(type);
            for (TypeRef<?> declared : List.of(
                    plain,
                    plain.withAnnotations(NumberFormatTest.declared(style).annotations()))) {
                try {
                    Object value = CONVERTERS.withLocale(locale).convert(text, declared);
                    assertThat(text.isBlank() ? value == null : type.isInstance(value))
                            .isTrue();
                } catch (ConversionException refusal) {
                    assertThat(refusal).hasNoCause();
                }
            }
        }
    }
}
