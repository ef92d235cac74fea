package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.Source;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A parameter converter must answer with one text, where an argument may stand for no value, for several, or for several
 * names. These travel as a bundle: a text that no encoding changes, and that the {@link RequestWriter} opens.
 */
final class ValueBundles {

    private static final HexFormat HEX = HexFormat.of();
    private static final int FIELDS = 4;

    /** Clients take these for templates or for text that is encoded already, or leave a cookie unquoted. */
    private static final Pattern UNSAFE_IN_URI = Pattern.compile("[%{}+;]");

    private static final Pattern UNSAFE_IN_COOKIE = Pattern.compile("[\\s\"\\\\]");

    /** Unguessable, so that no argument can pass for a bundle and add parameters of its own. */
    private final String mark = "tb" + UUID.randomUUID().toString().replace("-", "");

    /** Gives the text that stands for some values: the only one itself, where a client can be trusted with it. */
    String textOf(List<SentValue> values) {
        if (values.size() == 1 && isPlain(values.get(0))) {
            SentValue only = values.get(0);
            return only.source() == Source.PATH ? only.text().replace(";", semicolon()) : only.text();
        }
        StringBuilder bundle = new StringBuilder(mark);
        for (SentValue value : values) {
            bundle.append('-').append(value.source().name()).append('-').append(value.isMember());
            HEX.formatHex(bundle.append('-'), value.name().getBytes(UTF_8));
            HEX.formatHex(bundle.append('-'), value.text().getBytes(UTF_8));
        }
        return bundle.toString();
    }

    private static boolean isPlain(SentValue value) {
        return !value.isMember()
                && switch (value.source()) {
                    case QUERY, MATRIX -> !UNSAFE_IN_URI.matcher(value.text()).find();
                    case COOKIE -> !UNSAFE_IN_COOKIE.matcher(value.text()).find();
                    default -> true;
                };
    }

    /** Stands for a semicolon in a path variable, which some clients leave as it is, so that servers cut the value. */
    String semicolon() {
        return mark + "_";
    }

    boolean isIn(String text) {
        return text.contains(mark);
    }

    List<SentValue> open(String bundle) {
        String[] parts = bundle.substring(bundle.indexOf(mark)).split("-", -1);
        List<SentValue> values = new ArrayList<>();
        for (int i = 1; i + FIELDS <= parts.length; i += FIELDS) {
            values.add(new SentValue(
                    Source.valueOf(parts[i]),
                    decode(parts[i + 2]),
                    decode(parts[i + 3]),
                    Boolean.parseBoolean(parts[i + 1])));
        }
        return values;
    }

    private static String decode(String hex) {
        return new String(HEX.parseHex(hex), UTF_8);
    }
}
