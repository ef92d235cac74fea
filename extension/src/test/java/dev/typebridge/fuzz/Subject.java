package dev.typebridge.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A parser, and what must hold for it whatever the input. */
interface Subject {

    /** Returns if the input is read or cleanly refused, and throws otherwise. */
    void check(byte[] input);

    /** Gives inputs to start from. */
    List<byte[]> seeds() throws IOException;

    static List<byte[]> utf8(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    static void require(boolean condition, Supplier<String> otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise.get());
        }
    }

    static void requireOneLine(String text) {
        require(
                !text.isBlank() && text.chars().noneMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029),
                () -> "Not one line: " + text);
    }
}
