package dev.typebridge.internal.builtin.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnumsTest {

    private static final Converters CONVERTERS = Converters.defaults();

    enum Version {
        V1_1,
        V11 {
            @Override
            public String toString() {
                return "eleven";
            }
        },
        NOT_ABLE,
        NOTABLE
    }

    enum Status {
        OK(200),
        GONE(410);

        final int code;

        Status(int code) {
            this.code = code;
        }

        public static Status of(int code) {
            return Stream.of(values())
                    .filter(status -> status.code == code)
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }

    enum Sign {
        PLUS,
        MINUS;

        public static Sign fromString(String text) {
            return Stream.of(values())
                    .filter(sign -> sign.toString().equals(text))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }

        @Override
        public String toString() {
            return this == PLUS ? "+" : "-";
        }
    }

    enum Labelled {
        OPEN;

        public static Labelled fromString(String text) {
            return valueOf(text);
        }

        @Override
        public String toString() {
            return "Still open";
        }
    }

    enum Nothing {}

    @Test
    void aSeparatorBetweenDigitsCounts() {
        assertThat(CONVERTERS.convert("v1.1", Version.class)).isEqualTo(Version.V1_1);
        assertThat(CONVERTERS.convert("v11", Version.class)).isEqualTo(Version.V11);
    }

    @Test
    void aLooseSpellingOfTwoConstantsIsAmbiguousWhileTheirNamesAreNot() {
        assertThat(refusal("notAble", Version.class).code()).isEqualTo("ambiguous");
        assertThat(CONVERTERS.convert("NOTABLE", Version.class)).isEqualTo(Version.NOTABLE);
    }

    @Test
    void aConstantIsPrintedByItsNameNotItsLabel() {
        assertThat(CONVERTERS.convert(Version.V11, String.class)).isEqualTo("V11");
        assertThat(CONVERTERS.convert(Labelled.OPEN, String.class)).isEqualTo("OPEN");
    }

    @Test
    void anEnumWithFromStringKeepsItsOwnSpelling() {
        assertThat(CONVERTERS.convert("-", Sign.class)).isEqualTo(Sign.MINUS);
        assertThat(CONVERTERS.convert(Sign.MINUS, String.class)).isEqualTo("-");
        assertThat(CONVERTERS.tryConvert("minus", Sign.class)).isEmpty();
    }

    @Test
    void aNumberIsAnOrdinal() {
        assertThat(CONVERTERS.convert(1, Version.class)).isEqualTo(Version.V11);
        assertThat(CONVERTERS.convert(Version.V11, long.class)).isEqualTo(1L);
        assertThat(refusal(4, Version.class).reason(Locale.ENGLISH)).isEqualTo("must be between 0 and 3");
        assertThat(refusal(0.5, Version.class).code()).isEqualTo("lossy");
    }

    @Test
    void anEnumWithItsOwnNumbersHasNoOrdinals() {
        assertThat(CONVERTERS.convert(410, Status.class)).isEqualTo(Status.GONE);
        assertThat(CONVERTERS.tryConvert(1, Status.class)).isEmpty();
        assertThat(CONVERTERS.canConvert(Status.class, int.class)).isFalse();
    }

    @Test
    void aHugeEnumListsItsFirstValuesAndStillSuggestsFromAll() {
        assertThat(refusal("tibetn", Character.UnicodeScript.class).reason(Locale.ENGLISH))
                .startsWith("must be one of COMMON, LATIN")
                .endsWith(" more; did you mean TIBETAN?")
                .hasSizeLessThan(300);
    }

    @Test
    void anEnumWithoutConstantsRefusesEverything() {
        assertThat(refusal("a", Nothing.class).reason(Locale.ENGLISH)).isEqualTo("must be left empty");
        assertThat(refusal(0, Nothing.class).reason(Locale.ENGLISH)).isEqualTo("must be left empty");
    }

    private static ConversionException refusal(Object source, Class<?> target) {
        return catchThrowableOfType(ConversionException.class, () -> CONVERTERS.convert(source, target));
    }
}
