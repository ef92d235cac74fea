package dev.typebridge.container;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How the values of one request parameter, as in {@code ids=1,2&ids=3}, fill a container. */
class RepeatedValuesTest {

    private static final TypeRef<List<Integer>> INTEGERS = new TypeRef<>() {};
    private static final TypeRef<Optional<List<Integer>>> OPTIONAL_INTEGERS = new TypeRef<>() {};

    @SuppressWarnings("UnnecessaryMethodReference") // A wrapper is another object than the converter that it wraps.
    private static final ConverterFactory WRAPS_EVERYTHING = (source, target, context) ->
            context.next().<Converter<Object, Object>>map(next -> next::convert).orElse(null);

    record Name(String text) {}

    @Delimiter(";")
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface GermanDates {}

    private static Object read(Converters converters, TypeRef<?> type, List<String> values) {
        return DefaultConverters.of(converters)
                .require(new TypePair(Types.STRING, type))
                .convertRepeated(values);
    }

    static Stream<Arguments> cases() {
        return Stream.of(
                arguments(INTEGERS, List.of("1,2", "3"), List.of(1, 2, 3)),
                arguments(INTEGERS, List.of(), List.of()),
                arguments(INTEGERS, List.of("", "1,", " "), List.of(1)),
                arguments(TypeRef.of(int[].class), List.of("", "1,2"), new int[] {1, 2}),
                arguments(
                        new TypeRef<List<String>>() {},
                        List.of("Doe, Jo", " a ", "", "\"b\"", "\"c"),
                        List.of("Doe, Jo", " a ", "", "\"b\"", "\"c")),
                arguments(new TypeRef<List<Name>>() {}, List.of(" Doe, Jo"), List.of(new Name(" Doe, Jo"))),
                arguments(
                        new TypeRef<@Delimiter(",") List<String>>() {},
                        List.of("a,\"b,c\"", " d ", ""),
                        List.of("a", "b,c", "d")),
                arguments(new TypeRef<@Delimiter("|") int[]>() {}, List.of("1|2", "3"), new int[] {1, 2, 3}),
                arguments(
                        new TypeRef<List<LocalDate>>() {},
                        List.of("February 1, 2024", "2024-03-01,2024-03-02"),
                        List.of(LocalDate.of(2024, 2, 1), LocalDate.of(2024, 3, 1), LocalDate.of(2024, 3, 2))),
                arguments(
                        new TypeRef<@GermanDates List<LocalDate>>() {},
                        List.of("01.02.2024;01.03.2024"),
                        List.of(LocalDate.of(2024, 2, 1), LocalDate.of(2024, 3, 1))),
                arguments(new TypeRef<@NumberFormat List<Integer>>() {}, List.of("1,000", "2"), List.of(1000, 2)),
                arguments(
                        new TypeRef<@NumberFormat @Delimiter(";") List<Integer>>() {},
                        List.of("1,000;2"),
                        List.of(1000, 2)),
                arguments(OPTIONAL_INTEGERS, List.of(), Optional.empty()),
                arguments(OPTIONAL_INTEGERS, List.of(""), Optional.empty()),
                arguments(OPTIONAL_INTEGERS, List.of("1,2", "3"), Optional.of(List.of(1, 2, 3))),
                arguments(new TypeRef<Optional<List<String>>>() {}, List.of(""), Optional.of(List.of(""))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void valuesFillTheContainer(TypeRef<?> type, List<String> values, Object expected) {
        assertThat(read(Converters.defaults(), type, values)).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFactoryThatWrapsTheContainerChangesNothing(TypeRef<?> type, List<String> values, Object expected) {
        assertThat(read(Converters.builder().add(WRAPS_EVERYTHING).build(), type, values))
                .isEqualTo(expected);
    }

    @Test
    void positionsCountItemsAcrossAllValues() {
        Refusal refusal =
                (Refusal) refusalOf(() -> read(Converters.defaults(), INTEGERS, List.of("1,x", "", "3", "y")));

        assertThat(refusal.all()).extracting(Refusal::path).containsExactly("[1]", "[3]");
    }

    @Test
    void theLimitOnItemsCountsAcrossAllValues() {
        Converters three = Converters.builder().setting("limits.items", "3").build();

        assertThat(refusalOf(() -> read(three, INTEGERS, List.of("1,2", "3,4"))).code())
                .isEqualTo("limit");
    }

    @Test
    void anApplicationsConverterForTheWholeListLosesNoValue() {
        Converters converters = Converters.builder()
                .add(
                        Types.STRING,
                        INTEGERS,
                        text -> text.chars().map(digit -> digit - '0').boxed().toList())
                .build();

        assertThat(read(converters, INTEGERS, List.of("12", "3"))).isEqualTo(List.of(1, 2, 3));
        assertThat(read(converters, OPTIONAL_INTEGERS, List.of("12", "3"))).isEqualTo(Optional.of(List.of(1, 2, 3)));
        assertThat(read(converters, OPTIONAL_INTEGERS, List.of())).isEqualTo(Optional.empty());
    }

    @Test
    void aWrapperOfTheListIsAlsoUsedInsideAnOptional() {
        ConverterFactory sorts = (source, target, context) -> {
            if (target.rawType() != List.class) {
                return null;
            }
            Converter<Object, Object> next = context.next().orElseThrow();
            return text -> ((List<?>) next.convert(text)).stream().sorted().toList();
        };

        assertThat(read(Converters.builder().add(sorts).build(), OPTIONAL_INTEGERS, List.of("3,1", "2")))
                .isEqualTo(Optional.of(List.of(1, 2, 3)));
    }

    @Test
    void anOverrideMayAnswerOneValueWithTheWholeList() {
        ConversionOverride all =
                (value, target) -> value.equals("all") && target.rawType() == List.class ? List.of(1, 2) : null;

        assertThat(read(Converters.builder().add(all).build(), INTEGERS, List.of("all")))
                .isEqualTo(List.of(1, 2));
    }

    @Test
    void theAnnotationOfAnElementWinsOverThatOfItsContainer() {
        TypeRef<?> type = new TypeRef<
                @DateTimeFormat(pattern = "MM.dd.yyyy") List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate>>() {};

        assertThat(read(Converters.defaults(), type, List.of("01.02.2024")))
                .isEqualTo(List.of(LocalDate.of(2024, 2, 1)));
    }

    @Test
    void numbersWithGroupingArePrintedSoThatTheyReadBack() {
        TypeRef<List<Integer>> type = new TypeRef<@NumberFormat List<Integer>>() {};
        String text = Converters.defaults().print(List.of(1, 234, 5000), type);

        assertThat(text).isEqualTo("\"1\",\"234\",\"5,000\"");
        assertThat(Converters.defaults().convert(text, type)).containsExactly(1, 234, 5000);
    }
}
