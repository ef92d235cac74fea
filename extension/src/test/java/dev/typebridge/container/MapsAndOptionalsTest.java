package dev.typebridge.container;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.message.Refusal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.SortedMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;
import org.junit.jupiter.api.Test;

class MapsAndOptionalsTest {

    private static final TypeRef<Map<Integer, Long>> NUMBERS = new TypeRef<>() {};

    private final Converters converters = Converters.defaults();

    enum Size {
        SMALL,
        LARGE
    }

    static class Stock extends HashMap<Size, Integer> {
        private static final long serialVersionUID = 1L;

        Stock() {
            put(Size.SMALL, 0);
        }
    }

    private static Map<Object, Object> ordered(Object... keysAndValues) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    @Test
    void keysAndValuesConvertInTheirOrder() {
        assertThat(converters.convert(ordered("30", "1", 2L, 2.0, "1", null), NUMBERS))
                .containsExactly(entry(30, 1L), entry(2, 2L), entry(1, null));
    }

    @Test
    void theDeclaredKindOfMapIsMade() {
        Map<Object, Object> source = ordered("large", "1", "small", "2");

        assertThat(converters.convert(source, new TypeRef<EnumMap<Size, Integer>>() {}))
                .containsExactly(entry(Size.SMALL, 2), entry(Size.LARGE, 1));
        assertThat(converters
                        .convert(source, new TypeRef<SortedMap<Size, Integer>>() {})
                        .firstKey())
                .isEqualTo(Size.SMALL);
        assertThat(converters.convert(source, new TypeRef<ConcurrentMap<Size, Integer>>() {}))
                .hasSize(2);
        assertThat(converters.convert(source, Stock.class)).containsEntry(Size.SMALL, 2);
        assertThat(converters.convert(source, Properties.class)).containsEntry("large", "1");
    }

    @Test
    void aFailureDeepInsideNamesKeyAndIndex() {
        Object source = Map.of("a", Map.of("b", List.of("1", "x")));

        assertThat(refusalOf(() -> converters.convert(source, new TypeRef<Map<String, Map<String, int[]>>>() {}))
                        .path())
                .isEqualTo("[a][b][1]");
    }

    @Test
    void badKeysBadValuesAndCollisionsAreAllReported() {
        Refusal refusal = (Refusal)
                refusalOf(() -> converters.convert(ordered("1", 1, "01", 1, "x", 1, "2", "y", " ", 1), NUMBERS));

        assertThat(refusal.all())
                .extracting(one -> one.path() + one.code())
                .containsExactly("[01]lossy", "[x]invalid", "[2]invalid", "[ ]required");
    }

    @Test
    void aMapThatCannotHoldNullRefusesIt() {
        assertThat(refusalOf(() -> converters.convert(Map.of("a", ""), new TypeRef<ConcurrentMap<String, Long>>() {}))
                        .code())
                .isEqualTo("required");
    }

    @Test
    void anAnnotationOnAMapAppliesToItsValues() {
        assertThat(converters.convert(
                        Map.of("a|b", "1|2"), new TypeRef<@Delimiter("|") Map<String, List<Integer>>>() {}))
                .containsExactly(entry("a|b", List.of(1, 2)));
    }

    @Test
    void canConvertIsTrueToKeysAndValues() {
        assertThat(converters.canConvert(new TypeRef<Map<String, String>>() {}, NUMBERS))
                .isTrue();
        assertThat(converters.canConvert(new TypeRef<Map<UUID, String>>() {}, NUMBERS))
                .isFalse();
        assertThat(converters.canConvert(new TypeRef<Map<String, UUID>>() {}, NUMBERS))
                .isFalse();
    }

    @Test
    void theSizeOfAMapIsLimited() {
        Converters one = Converters.builder().setting("limits.items", "1").build();

        assertThat(refusalOf(() -> one.convert(ordered(1, 1, 2, 2), NUMBERS)).code())
                .isEqualTo("limit");
    }

    @Test
    void aValueGoesIntoAnOptional() {
        assertThat(converters.convert(7L, new TypeRef<Optional<Integer>>() {})).contains(7);
        assertThat(converters.convert(List.of("7"), OptionalLong.class)).hasValue(7);
        assertThat(converters.convert(List.of(), OptionalLong.class)).isEmpty();
        assertThat(converters.convert(null, OptionalDouble.class)).isEmpty();
    }

    @Test
    void aValueComesOutOfAnOptional() {
        assertThat(converters.convert(Optional.of("7"), int.class)).isEqualTo(7);
        assertThat(converters.convert(OptionalInt.of(7), String.class)).isEqualTo("7");
        assertThat(converters.convert(OptionalDouble.of(7), new TypeRef<Optional<Long>>() {}))
                .contains(7L);
        assertThat(converters.convert(Optional.empty(), Integer.class)).isNull();
        assertThat(converters.convert(OptionalLong.empty(), OptionalInt.class)).isEmpty();
        assertThat(converters.convert(Optional.empty(), new TypeRef<List<Long>>() {}))
                .isEmpty();
        assertThat(refusalOf(() -> converters.convert(Optional.empty(), int.class))
                        .code())
                .isEqualTo("required");
    }

    @Test
    void canConvertIsTrueToTheContentOfAnOptional() {
        assertThat(converters.canConvert(TypeRef.of(String.class), new TypeRef<Optional<Thread>>() {}))
                .isFalse();
        assertThat(converters.canConvert(new TypeRef<Optional<UUID>>() {}, TypeRef.of(int.class)))
                .isFalse();
    }

    @Test
    void anOptionalIsUnwrappedForAnObjectToo() {
        Converters converters = Converters.defaults();

        assertThat(converters.convert(Optional.of("a"), Object.class)).isEqualTo("a");
        assertThat(converters.convert(OptionalInt.of(1), Object.class)).isEqualTo(1);
        assertThat(converters.convert(Optional.empty(), Object.class)).isNull();
    }
}
