package dev.typebridge.internal.bean;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of one Protocol Buffers message that are numbers or messages. */
final class ProtobufMessage {

    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Map<Integer, List<ByteBuffer>> nested = new HashMap<>();

    ProtobufMessage(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            int tag = varint(bytes);
            switch (tag & 7) {
                case 0 -> numbers.put(tag >>> 3, varint(bytes));
                case 2 ->
                    nested.computeIfAbsent(tag >>> 3, field -> new ArrayList<>())
                            .add(delimited(bytes));
                case 1 -> bytes.getLong();
                case 5 -> bytes.getInt();
                default -> throw new IllegalArgumentException("Unknown wire type in tag " + tag);
            }
        }
    }

    int number(int field, int otherwise) {
        return numbers.getOrDefault(field, otherwise);
    }

    Stream<ProtobufMessage> messages(int field) {
        return nested.getOrDefault(field, List.of()).stream().map(bytes -> new ProtobufMessage(bytes.duplicate()));
    }

    /** Moves past a length and as many bytes, and gives those. */
    static ByteBuffer delimited(ByteBuffer bytes) {
        int length = varint(bytes);
        ByteBuffer content = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return content;
    }

    private static int varint(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return (int) value;
            }
        }
    }
}
