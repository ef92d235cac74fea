package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import jakarta.validation.constraints.Max;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HashCollisionsTest {

    private static final int COUNT = 9_990;

    /** These all have the same hash code, since "Aa" and "BB" do. */
    private static final List<String> TEXTS = IntStream.range(0, COUNT)
            .mapToObj(
                    i -> Integer.toBinaryString(i | 1 << 14).replace("0", "Aa").replace("1", "BB"))
            .toList();

    private static final AtomicLong CALLS = new AtomicLong();

    /** Counts the calls on the record that holds it. */
    record Probe() implements Serializable {
        @Override
        public boolean equals(Object other) {
            CALLS.incrementAndGet();
            return other instanceof Probe;
        }

        @Override
        public int hashCode() {
            CALLS.incrementAndGet();
            return 0;
        }
    }

    /** Has a probe on either side, since JDKs compare components in either order. */
    public record Tag(
            @NotBound Probe first, String text, @NotBound Probe last) implements Serializable {
        public Tag {
            first = new Probe();
            last = new Probe();
        }

        public static Tag valueOf(String text) {
            return new Tag(null, text, null);
        }
    }

    /** Its methods are final, as the compiler's are, but mean something else. */
    public record Caseless(String text) {
        @Override
        public final boolean equals(Object other) {
            CALLS.incrementAndGet();
            return other instanceof Caseless caseless && text.equalsIgnoreCase(caseless.text);
        }

        @Override
        public final int hashCode() {
            return 1;
        }
    }

    @SuppressWarnings("JdkObsolete")
    record Tables(
            Set<Tag> set,
            Map<Tag, Integer> map,
            Set<List<Tag>> lists,
            HashSet<Tag> hashSet,
            LinkedHashSet<Tag> linkedSet,
            CopyOnWriteArraySet<Tag> arraySet,
            HashMap<Tag, Integer> hashMap,
            Hashtable<String, Integer> hashtable,
            Set<Caseless> caseless,
            HashSet<String> strings,
            Map<String, @Max(0) Integer> small) {}

    @BeforeEach
    void reset() {
        CALLS.set(0);
    }

    private static Map<String, String> names(String format) {
        Map<String, String> names = new LinkedHashMap<>();
        for (int i = 0; i < COUNT; i++) {
            names.put(format.formatted(i, TEXTS.get(i)), format.contains("$s") ? "1" : TEXTS.get(i));
        }
        return names;
    }

    private static void assertLinear() {
        assertThat(CALLS.get()).isPositive().isLessThan(50L * COUNT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"set[%d].text", "set[%d]"})
    void aSetOfRecordsIsFilledInLinearTime(String name) {
        Set<Tag> set = BINDER.bind(names(name), Tables.class).value().set();

        assertLinear();
        assertThat(set.stream().map(Tag::text).toList()).isEqualTo(TEXTS);
    }

    @Test
    void soIsASetOfLists() {
        assertThat(BINDER.bind(names("lists[%d][0]"), Tables.class)
                        .value()
                        .lists()
                        .size())
                .isEqualTo(COUNT);
        assertLinear();
    }

    @Test
    void soIsAMap() {
        Map<Tag, Integer> map =
                BINDER.bind(names("map[%2$s]"), Tables.class).value().map();

        assertLinear();
        assertThat(map.keySet().stream().map(Tag::text).toList()).isEqualTo(TEXTS);
        assertThat(map.get(Tag.valueOf(TEXTS.get(5_000)))).isEqualTo(1);
    }

    @Test
    void soAreThoseOfAPlainConversion() {
        Converters converters = Converters.defaults();
        Map<String, String> source = new LinkedHashMap<>();
        TEXTS.forEach(text -> source.put(text, "1"));

        assertThat(converters
                        .convert(String.join(",", TEXTS), new TypeRef<Set<Tag>>() {})
                        .size())
                .isEqualTo(COUNT);
        assertThat(converters
                        .convert(source, new TypeRef<Map<Tag, Integer>>() {})
                        .size())
                .isEqualTo(COUNT);
        assertLinear();
    }

    @Test
    void theSetThatStandsInBehavesAsAnyOther() throws IOException, ClassNotFoundException {
        List<String> sent = new ArrayList<>(TEXTS.subList(0, 100));
        sent.addAll(TEXTS.subList(0, 100));
        Set<Tag> expected = new LinkedHashSet<>(sent.stream().map(Tag::valueOf).toList());

        Set<Tag> set = BINDER.bind(Map.of("set", sent), Tables.class).value().set();

        assertThat(set).isEqualTo(expected).hasSameHashCodeAs(expected).hasToString(expected.toString());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(set);
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(expected);
        assertThat(set.remove(Tag.valueOf(TEXTS.get(70)))).isTrue();
        assertThat(set.contains(Tag.valueOf(TEXTS.get(70)))).isFalse();
        assertThat(set.add(null)).isTrue();
        assertThat(set.removeIf(tag -> tag != null)).isTrue();
        assertThat(set).containsOnlyNulls();
    }

    @Test
    void ordinaryAndRepeatedElementsStayInALinkedHashSet() {
        List<String> ordinary =
                IntStream.range(0, COUNT).mapToObj(i -> "tag" + i).toList();

        Tables tables = BINDER.bind(Map.of("set", ordinary, "hashSet", Collections.nCopies(COUNT, "a")), Tables.class)
                .value();

        assertThat(tables.set()).isExactlyInstanceOf(LinkedHashSet.class).hasSize(COUNT);
        assertThat(tables.hashSet()).hasSize(1);
    }

    @Test
    void aRecordsOwnEqualsIsHonoured() {
        List<String> sent =
                new ArrayList<>(IntStream.range(0, 200).mapToObj(i -> "tag" + i).toList());
        sent.addAll(sent.stream().map(text -> text.toUpperCase(Locale.ROOT)).toList());

        assertThat(BINDER.bind(Map.of("caseless", sent), Tables.class).value().caseless())
                .hasSize(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hashSet[%d]", "linkedSet[%d]", "arraySet[%d]", "hashMap[%2$s]", "hashtable[%2$s]"})
    void aTypeThatCannotBeReplacedPaysForItsComparisons(String name) {
        assertThat(errors(BINDER.bind(names(name), Tables.class))).containsExactly(":limit");
        assertThat(CALLS.get()).isLessThan((long) COUNT * COUNT / 10);
    }

    @Test
    void soDoElementsWithAnEqualsOfTheirOwn() {
        List<String> sent = IntStream.range(0, COUNT).mapToObj(i -> "tag" + i).toList();

        assertThat(errors(BINDER.bind(Map.of("caseless", sent), Tables.class))).containsExactly(":limit");
        assertThat(CALLS.get()).isLessThan((long) COUNT * COUNT / 10);
    }

    @Test
    void stringsNeedNoHelp() {
        assertThat(BINDER.bind(names("strings[%d]"), Tables.class).value().strings())
                .hasSize(COUNT);
    }

    @Test
    void violationsUnderCollidingKeysAreAllFound() {
        BindingResult<Tables> result = BINDER.bind(names("small[%2$s]"), Tables.class);

        assertThat(result.errors()).extracting(FieldError::message).containsOnly("must be less than or equal to 0");
        assertThat(result.unlistedErrors()).isEqualTo(COUNT - 100);
    }
}
