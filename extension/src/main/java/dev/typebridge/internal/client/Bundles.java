package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A parameter converter must answer with one text, where an argument may stand for no value, for several, or for several
 * names. These travel as a bundle: a text that no encoding changes, and that the {@link Unbundler} opens.
 */
final class Bundles {

    private static final HexFormat HEX = HexFormat.of();

    /** Unguessable, so that no argument can pass for a bundle and add parameters of its own. */
    private final String mark = "tb" + UUID.randomUUID().toString().replace("-", "");

    /** Bundles values for the parameter's own name. */
    String of(List<String> values) {
        return ofNamed(values.stream().map(value -> Map.entry("", value)).toList());
    }

    String ofNamed(List<Map.Entry<String, String>> pairs) {
        StringBuilder bundle = new StringBuilder(mark);
        for (Map.Entry<String, String> pair : pairs) {
            HEX.formatHex(bundle.append('-'), pair.getKey().getBytes(UTF_8));
            HEX.formatHex(bundle.append('-'), pair.getValue().getBytes(UTF_8));
        }
        return bundle.toString();
    }

    boolean isIn(@Nullable Object text) {
        return text instanceof String string && string.contains(mark);
    }

    /** Gives the values in a bundle by their names, in order. Those for the parameter itself get the given name. */
    Map<String, List<String>> open(String name, String bundle) {
        String[] parts = bundle.substring(bundle.indexOf(mark)).split("-", -1);
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (int i = 1; i + 1 < parts.length; i += 2) {
            values.computeIfAbsent(parts[i].isEmpty() ? name : decode(parts[i]), key -> new ArrayList<>())
                    .add(decode(parts[i + 1]));
        }
        return values;
    }

    private static String decode(String hex) {
        return new String(HEX.parseHex(hex), UTF_8);
    }
}
