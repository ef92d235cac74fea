package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Digits;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a time of day in folded text. */
final class TimeSpelling {

    private static final String HALF_BEFORE = "(?:(?<before>上午|午前|오전|凌晨|早上|下午|午後|오후|晚上) ?)?";
    private static final String HALF_AFTER = " ?(?<after>[ap])(?:\\.? ?m)?\\.?(?![a-z])";
    private static final String FRACTION = "(?:[.,](?<fraction>\\d++))?";
    private static final Set<String> AFTERNOON = Set.of("p", "下午", "午後", "오후", "晚上");

    private static final List<Pattern> FORMS = Stream.of(
                    // 15:30, 3:30:15.5 pm, 下午3:30
                    HALF_BEFORE + "(?<![\\d+])(?<hour>\\d{1,2}):(?<minute>\\d\\d|\\d(?=:))(?::(?<second>\\d{1,2})"
                            + FRACTION + ")?(?![\\d:])(?:" + HALF_AFTER + "| ?(?:uhr|hrs|h)(?![a-z])|(?<=12:00) noon)?",
                    // T15, T153015
                    "(?<!\\D)t(?<hour>\\d\\d)(?:(?<minute>\\d\\d)(?:(?<second>\\d\\d)" + FRACTION + ")?)?(?![\\d:])",
                    // 3pm, 15.30 Uhr
                    "(?<![\\d.])(?<hour>\\d{1,2})(?:\\.(?<minute>\\d\\d)(?:\\.(?<second>\\d\\d))?)?(?:" + HALF_AFTER
                            + "| ?uhr(?![a-z]))",
                    // 15h30
                    "(?<![\\d.])(?<hour>\\d{1,2}) ?h(?: ?(?<minute>[0-5]\\d)(?![\\d./]| [a-z]))?(?![a-z\\d])",
                    // 15时30分
                    HALF_BEFORE + "(?<!\\d)(?<hour>\\d{1,2})[时時点點시]"
                            + "(?: ?(?<minute>\\d{1,2})[分분]?(?: ?(?<second>\\d{1,2})[秒초])?)?")
            .map(Pattern::compile)
            .toList();

    /** Midnight on a date could be its start or its end. */
    private static final Pattern WORD = Pattern.compile("\\b(?:12 )?(?:noon|midday)\\b|^(?:12 )?(midnight)$");

    private TimeSpelling() {}

    /** Sets the time and tells where it stands, or gives null. The first counts, as an offset looks like one too. */
    static @Nullable Matcher find(String text, ParsedDateTime parts) {
        Matcher first = null;
        for (Pattern form : FORMS) {
            Matcher match = form.matcher(text);
            if (match.find() && (first == null || match.start("hour") < first.start("hour"))) {
                first = match;
            }
        }
        if (first == null) {
            return findWord(text, parts);
        }
        int nano = Digits.nanos(group(first, "fraction", "0"));
        parts.setTime(hour(first), number(first, "minute"), number(first, "second"), nano);
        return first;
    }

    private static @Nullable Matcher findWord(String text, ParsedDateTime parts) {
        Matcher word = WORD.matcher(text);
        if (!word.find()) {
            return null;
        }
        parts.setTime(word.group(1) == null ? 12 : 0, 0, 0, 0);
        return word;
    }

    private static int hour(Matcher time) {
        int hour = number(time, "hour");
        String before = group(time, "before", "");
        String half = group(time, "after", before);
        if (half.isEmpty()) {
            return hour;
        }
        // The evening's twelve is midnight, and of the next day at that.
        if ((!before.isEmpty() && !before.equals(half)) || (before.equals("晚上") && hour % 12 < 5)) {
            throw TimeReason.CONTRADICTION.refuse();
        }
        boolean afternoon = AFTERNOON.contains(half);
        // Japanese counts the afternoon from 0, and Chinese may count it on to 23. English does neither.
        boolean isPm = half.equals("p");
        if (hour > (afternoon && !isPm ? 23 : 12) || (hour == 0 && isPm)) {
            throw TimeReason.NO_SUCH_HOUR.refuse(1, 12);
        }
        return hour % 12 + (afternoon ? 12 : 0);
    }

    private static int number(Matcher time, String name) {
        return Integer.parseInt(group(time, name, "0"));
    }

    /** Not every form has every group, and before Java 20 a pattern does not list those that it has. */
    private static String group(Matcher time, String name, String fallback) {
        boolean declared = time.pattern().pattern().contains("(?<" + name + ">");
        return Objects.requireNonNullElse(declared ? time.group(name) : null, fallback);
    }
}
