package dev.typebridge.convention;

import static dev.typebridge.Refusals.assertMistake;
import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.text.StaticFactoryFirst;
import java.lang.annotation.Annotation;
import java.lang.reflect.UndeclaredThrowableException;
import java.math.BigDecimal;
import java.text.ParseException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

public class TextConventionsTest {

    private final Converters converters = Converters.defaults();

    public record All(String text, String by) {
        public All(String text) {
            this(text, "constructor");
        }

        public static All valueOf(String text) {
            return new All(text, "valueOf");
        }

        public static All fromString(String text) {
            return new All(text, "fromString");
        }
    }

    public record Statics(String text, String by) {
        public static Statics of(String text) {
            return new Statics(text, "of");
        }

        public static Statics fromString(String text) {
            return new Statics(text, "fromString");
        }
    }

    public record Parsed(int length, boolean known) {
        public static Parsed parse(CharSequence text) {
            return new Parsed(text.length(), true);
        }
    }

    public enum Level {
        LOW,
        HIGH;

        public static Level fromString(String text) {
            return text.equals("HIGH") ? LOW : HIGH;
        }
    }

    public enum Sign {
        PLUS {
            @Override
            public String toString() {
                return "+";
            }
        };

        public static Sign fromString(String text) {
            return text.equals("+") ? PLUS : valueOf(text);
        }
    }

    public record Strict(String text) {
        public Strict {
            switch (text) {
                case "", "bad" -> throw new IllegalArgumentException("secret");
                case "down" -> throw new IllegalStateException("the database is down");
                default -> {}
            }
        }
    }

    public record Checked(int a, int b) {
        public static Checked valueOf(String text) throws ParseException, TimeoutException {
            if (text.equals("slow")) {
                throw new TimeoutException();
            }
            throw new ParseException(text, 0);
        }
    }

    private record OrderId(long id) {}

    record Reference(OrderId order) {}

    record Id<T>(T value) {}

    record Birthday(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate date) {}

    record Tags(@Delimiter("|") List<String> values) {}

    record Day(LocalDate from, LocalDate to) {
        static Day of(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate date) {
            return new Day(date, date.plusDays(1));
        }
    }

    record Cents(long amount) {
        public static Cents valueOf(String text) {
            return new Cents(new BigDecimal(text).movePointRight(2).longValueExact());
        }
    }

    interface Shape {
        static Shape valueOf(String text) {
            return new Circle(Integer.parseInt(text.substring(1)));
        }
    }

    record Circle(int radius) implements Shape {
        @Override
        public String toString() {
            return "o" + radius;
        }
    }

    @StaticFactoryFirst
    private static final class OnJersey {}

    @Test
    void theOrderIsThatOfTheRestSpecification() {
        assertThat(converters.convert("x", All.class).by()).isEqualTo("constructor");
        assertThat(converters.convert("x", Statics.class).by()).isEqualTo("fromString");
        assertThat(converters.convert("HIGH", Level.class)).isEqualTo(Level.LOW);
    }

    @Test
    void staticMethodsComeFirstWhereTheRuntimeHasItSo() {
        List<Annotation> marker = List.of(OnJersey.class.getAnnotations());

        assertThat(converters
                        .convert("x", TypeRef.of(All.class).withAnnotations(marker))
                        .by())
                .isEqualTo("valueOf");
        assertThat(converters.convert("x", new TypeRef<List<All>>() {}.withAnnotations(marker)))
                .containsExactly(new All("x", "valueOf"));
    }

    @Test
    void theTextArrivesUnchanged() {
        assertThat(converters.convert(" a, b ", All.class).text()).isEqualTo(" a, b ");
        assertThat(converters.convert("", All.class).text()).isEmpty();
        assertThat(converters.convert(" a ", Parsed.class).length()).isEqualTo(3);
    }

    @Test
    void blankTextThatTheTypeRefusesIsNoValue() {
        assertThat(converters.convert("", Strict.class)).isNull();
        assertThat(converters.convert(" ", OrderId.class)).isNull();
        assertThat(converters.convert("", new TypeRef<Optional<Shape>>() {})).isEmpty();
    }

    @Test
    void onlyExceptionsThatMeanBadInputAreRefusals() {
        assertThat(refusalOf(() -> converters.convert("bad", Strict.class)).reason(Locale.ENGLISH))
                .isEqualTo("is not a valid value");
        assertThat(refusalOf(() -> converters.convert("bad", Checked.class)))
                .hasRootCauseInstanceOf(ParseException.class);
        assertThatThrownBy(() -> converters.convert("down", Strict.class)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> converters.convert("slow", Checked.class))
                .isInstanceOf(UndeclaredThrowableException.class)
                .hasCauseInstanceOf(TimeoutException.class);
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                arguments("7", TypeRef.of(OrderId.class), new OrderId(7)),
                arguments("7", TypeRef.of(Reference.class), new Reference(new OrderId(7))),
                arguments("7", new TypeRef<Id<Long>>() {}, new Id<>(7L)),
                arguments("7", new TypeRef<Id<String>>() {}, new Id<>("7")),
                arguments("+", TypeRef.of(Sign.class), Sign.PLUS),
                arguments("a", TypeRef.of(Strict.class), new Strict("a")),
                arguments("09.03.2024", TypeRef.of(Birthday.class), new Birthday(LocalDate.of(2024, 3, 9))),
                arguments("a|b", TypeRef.of(Tags.class), new Tags(List.of("a", "b"))),
                arguments("o2", TypeRef.of(Shape.class), new Circle(2)),
                arguments("o2,o3", new TypeRef<List<Shape>>() {}, List.of(new Circle(2), new Circle(3))));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aTypeIsReadAndPrintedByItsOwnMembers(String text, TypeRef<?> type, Object value) {
        assertThat(converters.convert(text, type)).isEqualTo(value);
        assertThat(converters.print(value, type)).isEqualTo(text);
    }

    @Test
    void aFormatAnnotationOnTheParameterOfAFactoryCounts() {
        assertThat(converters.convert("09.03.2024", Day.class).from()).isEqualTo(LocalDate.of(2024, 3, 9));
    }

    @Test
    void aBadArgumentIsRefusedForItsOwnReason() {
        assertThat(refusalOf(() -> converters.convert("1.5", OrderId.class)).reason(Locale.ENGLISH))
                .contains("whole number");
    }

    @Test
    void whatWouldNotReadBackIsNotPrinted() {
        assertThat(converters.canConvert(All.class, String.class)).isFalse();
        assertThat(converters.canConvert(Object.class, String.class)).isFalse();
        assertMistake(() -> converters.print(new Cents(1234), TypeRef.of(Cents.class)), "Cents", "toString()");
    }
}
