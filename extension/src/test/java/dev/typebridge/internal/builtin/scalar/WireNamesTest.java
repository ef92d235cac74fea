package dev.typebridge.internal.builtin.scalar;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.internal.builtin.scalar.enums.WireNames;
import jakarta.xml.bind.annotation.XmlEnumValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WireNamesTest {

    private static final Converters CONVERTERS = Converters.defaults();

    interface Coded {
        @JsonValue
        String code();
    }

    enum ByValue implements Coded {
        SMALL,
        XXL {
            @Override
            public String code() {
                return "2xl";
            }
        };

        @Override
        public String code() {
            return "small";
        }
    }

    enum ByNumber {
        LOW(1),
        HIGH(-10);

        @JsonValue
        final int level;

        ByNumber(int level) {
            this.level = level;
        }
    }

    enum Size {
        SMALL,
        @JsonProperty("2xl")
        XXL
    }

    enum ByXml {
        @XmlEnumValue("s")
        SMALL,
        @XmlEnumValue("2xl")
        XXL
    }

    enum ByFromValue {
        SMALL("Small", "s"),
        XXL("Very large", "2xl");

        final String label;
        private final String value;

        ByFromValue(String label, String value) {
            this.label = label;
            this.value = value;
        }

        public static ByFromValue fromValue(String text) {
            return Stream.of(values())
                    .filter(size -> size.value.equals(text.replace("huge", "2xl")))
                    .findFirst()
                    .orElseThrow();
        }
    }

    enum ByOf {
        SMALL,
        XXL;

        public static ByOf of(String text) {
            return text.equals("2xl") ? XXL : null;
        }
    }

    enum ByCreator {
        SMALL(36),
        XXL(52);

        private final int number;

        ByCreator(int number) {
            this.number = number;
        }

        @JsonCreator
        private static ByCreator find(int number) {
            return Stream.of(values())
                    .filter(size -> size.number == number)
                    .findFirst()
                    .orElse(null);
        }
    }

    enum Generated {
        SMALL("small"),
        _2XL("2xl");

        private final String value;

        Generated(String value) {
            this.value = value;
        }

        public static Generated fromString(String text) {
            return fromValue(text);
        }

        @JsonCreator
        public static Generated fromValue(String text) {
            return Stream.of(values())
                    .filter(size -> size.value.equals(text))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("secret"));
        }

        @Override
        @JsonValue
        public String toString() {
            return value;
        }
    }

    enum Clashing {
        @JsonProperty("SECOND")
        FIRST,
        @JsonProperty("first")
        SECOND,
        @JsonProperty("twin")
        LEFT,
        @JsonProperty("twin")
        RIGHT,
        @JsonProperty(" ")
        BLANK,
        @JsonProperty("a,b")
        PAIR,
        @JsonProperty("1.5")
        HALF
    }

    enum Forgiving {
        UNKNOWN,
        KNOWN;

        public static Forgiving fromValue(String text) {
            return text.equals("KNOWN") ? KNOWN : UNKNOWN;
        }
    }

    static Stream<Arguments> kinds() {
        return Stream.of(
                arguments(ByValue.XXL, "2xl", "small, 2xl"),
                arguments(ByNumber.HIGH, "-10", "1, -10"),
                arguments(Size.XXL, "2xl", "SMALL, 2xl"),
                arguments(ByXml.XXL, "2xl", "s, 2xl"),
                arguments(ByFromValue.XXL, "2xl", "s, 2xl"),
                arguments(ByOf.XXL, "2xl", "SMALL, XXL"),
                arguments(ByCreator.XXL, "52", "36, 52"));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aConstantIsReadByEitherName(Enum<?> constant, String wire, String listed) {
        Class<?> type = constant.getDeclaringClass();

        assertThat(CONVERTERS.convert(" " + wire, type)).isSameAs(constant);
        assertThat(CONVERTERS.convert(constant.name(), type)).isSameAs(constant);
        assertThat(CONVERTERS.convert(constant.name().toLowerCase(Locale.ROOT), type))
                .isSameAs(constant);
        assertThat(CONVERTERS.convert(constant, String.class)).isEqualTo(constant.name());
        assertThat(reason("nonsense", type)).isEqualTo("must be one of " + listed);
    }

    @Test
    void aWireNameIsReadInAnyCaseAndAFactoryMayKnowAliases() {
        assertThat(CONVERTERS.convert("2XL", ByValue.class)).isSameAs(ByValue.XXL);
        assertThat(CONVERTERS.convert("huge", ByFromValue.class)).isSameAs(ByFromValue.XXL);
        assertThat(CONVERTERS.tryConvert("1-5", Clashing.class)).isEmpty();
    }

    @Test
    void aJavaNameWinsAClashAndEveryConstantReadsBack() {
        assertThat(CONVERTERS.convert("SECOND", Clashing.class)).isSameAs(Clashing.SECOND);
        assertThat(CONVERTERS.tryConvert("twin", Clashing.class)).isEmpty();

        String all = CONVERTERS.convert(List.of(Clashing.values()), String.class);

        assertThat(all).isEqualTo("FIRST,SECOND,LEFT,RIGHT,BLANK,PAIR,HALF");
        assertThat(CONVERTERS.convert("FIRST,first,LEFT,RIGHT,BLANK,\"a,b\",1.5", Clashing[].class))
                .containsExactly(Clashing.values());
        assertThat(CONVERTERS.convert(all, Clashing[].class)).containsExactly(Clashing.values());
    }

    @Test
    void aTypedNumberStaysTheOrdinal() {
        assertThat(CONVERTERS.convert(0, ByNumber.class)).isSameAs(ByNumber.LOW);
        assertThat(CONVERTERS.convert(ByNumber.LOW, int.class)).isZero();
        assertThat(CONVERTERS.tryConvert("0", ByNumber.class)).isEmpty();
    }

    @Test
    void aBareFactoryOfNumbersReadsThemButTheNamesStay() {
        assertThat(CONVERTERS.convert("410", EnumsTest.Status.class)).isSameAs(EnumsTest.Status.GONE);
        assertThat(reason("411", EnumsTest.Status.class)).isEqualTo("must be one of OK, GONE");
    }

    @Test
    void aGeneratedEnumKeepsItsFromStringAndListsWhatThatReads() {
        assertThat(CONVERTERS.convert("small,2xl", new TypeRef<List<Generated>>() {}))
                .containsExactly(Generated.SMALL, Generated._2XL);
        assertThat(CONVERTERS.convert(Generated._2XL, String.class)).isEqualTo("2xl");
        assertThat(reason("SMALL", Generated.class)).isEqualTo("must be one of small, 2xl");
    }

    record Shirt(ByValue size, List<Generated> others, Map<ByXml, Integer> stock) {}

    @Test
    void bindingAndFlatteningAgree() {
        Binder binder = Binder.of(CONVERTERS);
        Shirt shirt = new Shirt(ByValue.XXL, List.of(Generated.SMALL, Generated._2XL), Map.of(ByXml.XXL, 1));

        assertThat(binder.bind(Map.of("size", "2xl", "others", "small,2xl", "stock[2xl]", "1"), Shirt.class)
                        .value())
                .isEqualTo(shirt);
        assertThat(binder.flatten(shirt)).containsEntry("size", "XXL").containsKey("stock[XXL]");
    }

    @Test
    void aFactoryThatTakesAnyTextIsLeftToARuntimeThatCallsIt() {
        assertThat(new WireNames(ByFromValue.class).coverFactory()).isTrue();
        assertThat(new WireNames(Generated.class).coverFactory()).isTrue();
        assertThat(new WireNames(Forgiving.class).coverFactory()).isFalse();
        assertThat(new WireNames(ByOf.class).coverFactory()).isFalse();
    }

    @Test
    @SuppressWarnings("GetClassOnEnum")
    void theClassOfAConstantWithABodyStandsForItsEnum() {
        Class<?> body = ByValue.XXL.getClass();

        assertThat(CONVERTERS.convert("2xl", body)).isSameAs(ByValue.XXL);
        assertThat(CONVERTERS.print(ByValue.XXL, TypeRef.of(body))).isEqualTo("XXL");
    }

    private static String reason(String text, Class<?> type) {
        return refusalOf(() -> CONVERTERS.convert(text, type)).reason(Locale.ENGLISH);
    }
}
