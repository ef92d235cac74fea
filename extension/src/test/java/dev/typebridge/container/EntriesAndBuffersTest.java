package dev.typebridge.container;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EntriesAndBuffersTest {

    private static final TypeRef<List<Map.Entry<Integer, Long>>> ENTRIES = new TypeRef<>() {};
    private static final TypeRef<Map<Integer, Long>> MAP = new TypeRef<>() {};

    private final Converters converters = Converters.builder()
            .add(byte[].class, BitSet.class, BitSet::valueOf)
            .add(BitSet.class, byte[].class, BitSet::toByteArray)
            .build();

    @Test
    void anEntryHasItsKeyAndValueConverted() {
        assertThat(converters.convert(Map.entry("1", "2"), new TypeRef<Map.Entry<Integer, Long>>() {}))
                .isEqualTo(Map.entry(1, 2L));
    }

    @Test
    void aMapGivesItsEntriesInOrder() {
        assertThat(converters.convert(new TreeMap<>(Map.of("9", "1", "10", "2")), ENTRIES))
                .containsExactly(Map.entry(10, 2L), Map.entry(9, 1L));
        assertThat(refusalOf(() -> converters.convert(Map.of("1", "x"), ENTRIES))
                        .path())
                .isEqualTo("[0]");
    }

    @Test
    void entriesMakeAMap() {
        assertThat(converters.convert(List.of(Map.entry("2", "3"), Map.entry("1", "4")), MAP))
                .containsExactly(Map.entry(2, 3L), Map.entry(1, 4L));
        assertThat(converters
                        .converter(new TypeRef<Stream<Map.Entry<String, String>>>() {}, MAP)
                        .convert(Stream.of(Map.entry("2", "3"))))
                .isEqualTo(Map.of(2, 3L));
    }

    @Test
    void entriesWhoseKeysCollideAreLossy() {
        ConversionException refusal =
                refusalOf(() -> converters.convert(List.of(Map.entry("1", "2"), Map.entry("01", "3")), MAP));

        assertThat(refusal.code()).isEqualTo("lossy");
        assertThat(refusal.path()).isEqualTo("[01]");
    }

    @Test
    void aListOfOneMapIsStillThatMap() {
        assertThat(converters.convert(List.of(Map.of("1", "2")), MAP)).isEqualTo(Map.of(1, 2L));
    }

    @Test
    void aBufferConvertsAsItsRemainingBytesDo() {
        ByteBuffer buffer = ByteBuffer.wrap(new byte[] {9, 1, 2}).position(1);
        BitSet bits = BitSet.valueOf(new byte[] {1, 2});

        assertThat(converters.convert(buffer, BitSet.class)).isEqualTo(bits);
        assertThat(converters.convert(buffer, int[].class)).containsExactly(1, 2);
        assertThat(converters.convert(bits, ByteBuffer.class)).isEqualTo(buffer);
        assertThat(converters.convert(List.of(1, 2), ByteBuffer.class)).isEqualTo(buffer);
        assertThat(buffer.position()).isOne();
    }

    @Test
    void aBufferIsOneElementOfAListOfBuffersAndNoNumber() {
        ByteBuffer buffer = ByteBuffer.wrap(new byte[] {1, 2});

        assertThat(converters.convert(buffer, new TypeRef<List<ByteBuffer>>() {}))
                .containsExactly(buffer);
        assertThat(converters.canConvert(Integer.class, ByteBuffer.class)).isFalse();
        assertThat(converters.canConvert(ByteBuffer.class, Long.class)).isFalse();
    }

    @Test
    void aStringWriterGivesWhatWasWritten() {
        assertThat(converters.convert(new StringWriter().append("abc"), String.class))
                .isEqualTo("abc");
    }
}
