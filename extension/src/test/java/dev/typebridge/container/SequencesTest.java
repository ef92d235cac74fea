package dev.typebridge.container;

import static dev.typebridge.Refusals.assertMistake;
import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.message.Refusal;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequencesTest {

    private static final TypeRef<List<Integer>> INTEGERS = new TypeRef<>() {};
    private static final TypeRef<List<String>> STRINGS = new TypeRef<>() {};

    private final Converters converters = Converters.defaults();

    public static class Scores extends ArrayList<Integer> {
        private static final long serialVersionUID = 1L;

        public Scores() {}

        public Scores(int capacity) {
            super(capacity);
        }
    }

    public static class Words extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        public static Words valueOf(String text) {
            Words words = new Words();
            Collections.addAll(words, text.split(" ", -1));
            return words;
        }
    }

    static class Tree extends ArrayList<Tree> {
        private static final long serialVersionUID = 1L;
    }

    record Page(List<String> lines) implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return lines.iterator();
        }
    }

    static Stream<Supplier<Object>> sources() {
        return Stream.of(
                () -> List.of("3", "1", "2"),
                () -> new LinkedHashSet<>(List.of(3L, 1L, 2L)),
                () -> new ArrayDeque<>(List.of(3.0, 1.0, 2.0)),
                () -> new String[] {"3", "1", "2"},
                () -> new Object[] {"3", 1L, BigDecimal.valueOf(2)},
                () -> new int[] {3, 1, 2},
                () -> new byte[] {3, 1, 2},
                () -> Stream.of("3", "1", "2"),
                () -> IntStream.of(3, 1, 2),
                () -> LongStream.of(3, 1, 2).map(n -> n),
                () -> DoubleStream.of(3, 1, 2),
                () -> new Page(List.of("3", "1", "2")),
                () -> Optional.of(List.of("3", "1", "2")),
                () -> CharBuffer.wrap("3,1,2"),
                () -> "3,1,2");
    }

    @ParameterizedTest
    @MethodSource("sources")
    void everySequenceConvertsToEveryOtherInItsOrder(Supplier<Object> source) {
        assertThat(converters.convert(source.get(), INTEGERS)).containsExactly(3, 1, 2);
        assertThat(converters.convert(source.get(), new TypeRef<Set<Long>>() {}))
                .containsExactly(3L, 1L, 2L);
        assertThat(converters.convert(source.get(), new TypeRef<Deque<Long>>() {}))
                .containsExactly(3L, 1L, 2L);
        assertThat(converters.convert(source.get(), new TypeRef<Stream<Long>>() {}))
                .containsExactly(3L, 1L, 2L);
        assertThat(converters.convert(source.get(), long[].class)).containsExactly(3, 1, 2);
        assertThat(converters.convert(source.get(), Short[].class)).containsExactly((short) 3, (short) 1, (short) 2);
        assertThat(converters.convert(source.get(), IntStream.class)).containsExactly(3, 1, 2);
        assertThat(converters.convert(source.get(), LongStream.class)).containsExactly(3L, 1L, 2L);
        assertThat(converters.convert(source.get(), DoubleStream.class)).containsExactly(3.0, 1.0, 2.0);
        assertThat(converters.convert(source.get(), Scores.class)).containsExactly(3, 1, 2);
    }

    @Test
    void elementsConvertAtAnyDepth() {
        Object source = List.of(new String[] {"1", "2"}, Set.of(3L), "4,5", 6);

        assertThat(converters.convert(source, int[][].class)).isEqualTo(new int[][] {{1, 2}, {3}, {4, 5}, {6}});
    }

    @Test
    void everyFailingElementIsReportedAtItsPosition() {
        Refusal refusal =
                (Refusal) refusalOf(() -> converters.convert(List.of(List.of("1", "x"), List.of(1.5)), int[][].class));

        assertThat(refusal.all()).extracting(Refusal::path).containsExactly("[0][1]", "[1][0]");
        assertThat(refusal.all()).extracting(Refusal::code).containsExactly("invalid", "lossy");
        assertThat(refusal).hasMessageContainingAll("\"x\" at [0][1]", "and 1 more");
    }

    @Test
    void everyBadElementIsFoundSoThatThoseBeyondTheLimitCanBeCounted() {
        Converters few = Converters.builder().setting("limits.errors", "3").build();

        for (Object source : List.of("x,".repeat(50), Collections.nCopies(50, "x"))) {
            Refusal refusal = (Refusal) refusalOf(() -> few.convert(source, INTEGERS));

            assertThat(refusal.count()).isEqualTo(50);
            assertThat(refusal.all()).extracting(Refusal::path).containsExactly("[0]", "[1]", "[2]");
        }
    }

    @Test
    void aNullElementIsKeptWhereTheTargetCanHoldIt() {
        List<String> source = Arrays.asList("1", null);

        assertThat(converters.convert(source, INTEGERS)).containsExactly(1, null);
        assertThat(refusalOf(() -> converters.convert(source, int[].class)).path())
                .isEqualTo("[1]");
        assertThat(refusalOf(() -> converters.convert(source, new TypeRef<SortedSet<Integer>>() {}))
                        .code())
                .isEqualTo("required");
        assertThat(refusalOf(() -> converters.print(source, STRINGS)).code()).isEqualTo("lossy");
    }

    @Test
    void aCollectionThatNeedsNoChangeIsHandedBack() {
        SortedSet<String> reversed = new TreeSet<>(Comparator.reverseOrder());
        reversed.addAll(List.of("a", "b"));

        assertThat(converters.convert(reversed, new TypeRef<SortedSet<String>>() {}))
                .isSameAs(reversed);
    }

    @Test
    void elementsThatCannotBeOrderedAreRefused() {
        assertThat(refusalOf(() -> converters.convert(List.of(1, "a"), TreeSet.class))
                        .reason(Locale.ENGLISH))
                .contains("put in order");
        assertThat(converters.canConvert(TypeRef.of(String.class), new TypeRef<SortedSet<List<Long>>>() {}))
                .isFalse();
    }

    @Test
    void oneValueBecomesAContainerOfOne() {
        Path path = Path.of("a", "b");
        Page page = new Page(List.of("x", "y"));

        assertThat(converters.convert(7L, INTEGERS)).containsExactly(7);
        assertThat(converters.convert(7, Scores.class)).containsExactly(7);
        assertThat(converters.convert(path, new TypeRef<List<Path>>() {})).containsExactly(path);
        assertThat(converters.convert(page, Page[].class)).containsExactly(page);
        assertThat(converters.canConvert(Integer.class, byte[].class)).isFalse();
    }

    @Test
    void aSourceDeclaredAsObjectIsNotTakenForOneElement() {
        Converter<Object, List<Object>> converter = converters.converter(TypeRef.of(Object.class), new TypeRef<>() {});

        assertThat(converter.convert(List.of(1, 2))).containsExactly(1, 2);
        assertThat(converter.convert(1)).containsExactly(1);
    }

    @Test
    void aContainerOfOneBecomesItsValue() {
        assertThat(converters.convert(List.of("7"), int.class)).isEqualTo(7);
        assertThat(converters.convert(Stream.of(7L), Integer.class)).isEqualTo(7);
        assertThat(converters.convert(new String[0], Integer.class)).isNull();
        assertThat(refusalOf(() -> converters.convert(List.of(), int.class)).code())
                .isEqualTo("required");
        assertThat(refusalOf(() -> converters.convert(List.of(1, 2), int.class)).code())
                .isEqualTo("lossy");
        assertThat(refusalOf(() -> converters.convert(List.of("x"), int.class)).path())
                .isEqualTo("[0]");
    }

    @Test
    void canConvertIsTrueToElementTypes() {
        assertThat(converters.canConvert(STRINGS, INTEGERS)).isTrue();
        assertThat(converters.canConvert(new TypeRef<List<UUID>>() {}, INTEGERS))
                .isFalse();
        assertThat(converters.canConvert(UUID[].class, int[].class)).isFalse();
        assertThat(converters.canConvert(UUID[].class, Integer.class)).isFalse();
        assertThat(converters.canConvert(UUID.class, int[].class)).isFalse();
        assertThat(converters.canConvert(String.class, Thread[].class)).isFalse();
        assertMistake(() -> converters.converter(STRINGS, new TypeRef<Set<Thread>>() {}), "needs String to Thread");
    }

    @Test
    void anElementWhoseClassHasNoConverterIsAMistakeInCode() {
        assertMistake(() -> converters.convert(List.of(UUID.randomUUID()), INTEGERS), "UUID to Integer");
    }

    @Test
    void aCollectionClassWithItsOwnFactoryReadsTextItsOwnWay() {
        assertThat(converters.convert("a,b c", Words.class)).containsExactly("a,b", "c");
    }

    @Test
    void theNumberOfItemsIsLimited() {
        Converters three = Converters.builder().setting("limits.items", "3").build();

        assertThat(three.convert("1,2,,3,", INTEGERS)).hasSize(3);
        assertThat(three.convert(new byte[9], byte[].class)).hasSize(9);
        assertThat(refusalOf(() -> three.convert("1,2,3,4", INTEGERS)).code()).isEqualTo("limit");
        assertThat(refusalOf(() -> three.convert(new long[4], INTEGERS)).code()).isEqualTo("limit");
        assertThat(refusalOf(() -> three.convert(Stream.generate(() -> 1), INTEGERS))
                        .code())
                .isEqualTo("limit");
    }

    @ParameterizedTest
    @ValueSource(classes = {String.class, Tree.class, Tree[].class})
    void aContainerThatHoldsItselfIsRefused(Class<?> target) {
        List<Object> cycle = new ArrayList<>();
        cycle.addAll(Collections.nCopies(10, cycle));

        assertThat(refusalOf(() -> converters.convert(cycle, target)).reason(Locale.ENGLISH))
                .contains("limits.depth");
    }

    @Test
    void nestingIsAllowedUpToTheLimit() {
        Converters two = Converters.builder().setting("limits.depth", "2").build();

        assertThat(refusalOf(() -> two.convert(List.of(List.of(List.of(7))), int.class))
                        .code())
                .isEqualTo("limit");
        assertThat(two.convert(List.of(List.of(7)), int.class)).isEqualTo(7);
        assertThat(two.convert(List.of(List.of(true)), boolean.class)).isTrue();
    }

    @Test
    void aTypeThatContainsItselfDoesNotReadTextForever() {
        assertThat(converters.canConvert(String.class, Tree.class)).isFalse();
        assertThat(converters.canConvert(Integer.class, Tree.class)).isFalse();
        assertThat(converters.convert(List.of(List.of(), List.of(List.of())), Tree.class))
                .hasToString("[[], [[]]]");
    }
}
