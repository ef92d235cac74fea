package dev.typebridge.internal.runtime.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A container that parses a form with no charset reads Latin-1, which keeps every byte. */
public final class Latin1Forms {

    private Latin1Forms() {}

    /** Reads those bytes as UTF-8, with U+FFFD for bad ones. */
    public static Map<String, List<String>> asUtf8(Map<String, List<String>> form) {
        Map<String, List<String>> read = new LinkedHashMap<>();
        form.forEach((name, values) -> read.put(
                asUtf8(name),
                values.stream().map(Latin1Forms::asUtf8).collect(Collectors.toCollection(ArrayList::new))));
        return read;
    }

    private static String asUtf8(String text) {
        return text.chars().allMatch(c -> c <= 0xFF) ? new String(text.getBytes(ISO_8859_1), UTF_8) : text;
    }
}
