package dev.typebridge.internal.builtin.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NumberValuesTest {

    private static final Converters CONVERTERS = Converters.defaults();

    static Stream<Arguments> kept() {
        return Stream.of(
                arguments(3.0, 3),
                arguments(-0.0, 0),
                arguments(-0.0, -0.0f),
                arguments(127L, (byte) 127),
                arguments(2222.336, new BigDecimal("2222.336")),
                arguments(0.1f, new BigDecimal("0.1")),
                arguments(Double.valueOf("2e23"), new BigInteger("2" + "0".repeat(23))),
                arguments(0.1f, 0.1),
                arguments(0.1, 0.1f),
                arguments((double) 0.1f, 0.1f),
                arguments(Double.NaN, Float.NaN),
                arguments(Float.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY),
                arguments(1L << 60, 0x1p60),
                arguments(0x1p60, 1L << 60),
                arguments(-0x1p63, Long.MIN_VALUE),
                arguments(new BigDecimal("19.90"), 19.9),
                arguments(new BigDecimal("4.200E+3"), (short) 4200),
                arguments(new BigDecimal("0E+999999999"), 0),
                arguments(new AtomicLong(7), 7),
                arguments(new Ratio(6, 2), 3),
                arguments(new Ratio(1, 2), 0.5),
                arguments('A', 65),
                arguments(65L, 'A'));
    }

    @ParameterizedTest
    @MethodSource("kept")
    void aNumberThatFitsKeepsItsValue(Object source, Object expected) {
        assertThat(CONVERTERS.convert(source, expected.getClass())).isEqualTo(expected);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments(3.99, int.class, "lossy"),
                arguments(new Ratio(1, 2), int.class, "lossy"),
                arguments(new BigDecimal("1E-999999999"), long.class, "lossy"),
                arguments(16_777_217, float.class, "lossy"),
                arguments(9_007_199_254_740_993L, double.class, "lossy"),
                arguments(Long.MAX_VALUE, double.class, "lossy"),
                arguments(Math.PI, float.class, "lossy"),
                arguments(new BigDecimal("0.12345678901234567890"), double.class, "lossy"),
                arguments(65.5, char.class, "lossy"),
                arguments(128, byte.class, "out-of-range"),
                arguments(1L << 31, AtomicInteger.class, "out-of-range"),
                arguments(0x1p63, long.class, "out-of-range"),
                arguments(1e300, float.class, "out-of-range"),
                arguments(1e-300, float.class, "out-of-range"),
                arguments(Double.NaN, int.class, "out-of-range"),
                arguments(Double.POSITIVE_INFINITY, BigDecimal.class, "out-of-range"),
                arguments(new BigDecimal("1E+999999999"), int.class, "out-of-range"),
                arguments(new BigDecimal("1E+999999999"), double.class, "out-of-range"),
                arguments(-1, char.class, "out-of-range"),
                arguments('\u00E9', byte.class, "out-of-range"),
                arguments(new BigDecimal("1E+999999999"), BigInteger.class, "limit"),
                arguments("1".repeat(1_001), BigInteger.class, "limit"),
                arguments("0x" + "1".repeat(1_001), BigInteger.class, "limit"),
                arguments(" ".repeat(4_096) + "1", int.class, "limit"));
    }

    @ParameterizedTest(name = "{index}: {1} is {2}")
    @MethodSource("refused")
    void aNumberThatWouldChangeIsRefused(Object source, Class<?> target, String code) {
        assertThatExceptionOfType(ConversionException.class)
                .isThrownBy(() -> CONVERTERS.convert(source, target))
                .extracting(ConversionException::code)
                .isEqualTo(code);
    }

    @Test
    void aSourceDeclaredAsNumberConvertsByItsValue() {
        Converter<Number, Long> converter = CONVERTERS.converter(TypeRef.of(Number.class), TypeRef.of(long.class));

        assertThat(Stream.<Number>of(1, 2.0, BigInteger.TEN).map(converter::convert))
                .containsExactly(1L, 2L, 10L);
        assertThat(CONVERTERS.print(2.5f, TypeRef.of(Number.class))).isEqualTo("2.5");
    }

    @Test
    void theLimitsFollowTheirSettings() {
        Converters tight = Converters.builder()
                .setting("limits.digits", "3")
                .setting("limits.exponent", "5")
                .build();

        assertThat(tight.convert("999", int.class)).isEqualTo(999);
        assertThat(tight.tryConvert("1000", int.class)).isEmpty();
        assertThat(tight.convert("1e5", double.class)).isEqualTo(1e5);
        assertThat(tight.tryConvert("1e6", double.class)).isEmpty();
    }

    @Test
    void anAtomicResultIsNeverShared() {
        assertThat(CONVERTERS.convert("1", AtomicInteger.class))
                .isNotSameAs(CONVERTERS.convert("1", AtomicInteger.class));
    }

    private static final class Ratio extends Number {

        private static final long serialVersionUID = 1L;

        private final double value;

        Ratio(int above, int below) {
            this.value = (double) above / below;
        }

        @Override
        public int intValue() {
            return (int) value;
        }

        @Override
        public long longValue() {
            return (long) value;
        }

        @Override
        public float floatValue() {
            return (float) value;
        }

        @Override
        public double doubleValue() {
            return value;
        }
    }
}
