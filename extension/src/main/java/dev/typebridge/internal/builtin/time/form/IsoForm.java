package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.builtin.time.kind.DateTimeAssembler;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.kind.TemporalViews;
import dev.typebridge.internal.builtin.time.pattern.Coverage;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.builtin.time.spelling.IsoPrinter;
import dev.typebridge.internal.builtin.time.spelling.LenientDateTimeParser;
import dev.typebridge.internal.message.Refusal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of the forms of ISO 8601, and no other spelling. */
record IsoForm(
        DateTimeFormat.ISO iso, TemporalKind kind, @Nullable ZoneId zone) implements Form {

    private static final String DAY = "(?:\\d{4}|[+-]\\d{4,10})-\\d\\d-\\d\\d";
    private static final String CLOCK = "\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d++)?)?";
    private static final String ZONE = "(?:z|[+ -]\\d\\d(?::?\\d\\d){0,2})?(?:\\[[^\\]]++])?";
    private static final Pattern DATE = Pattern.compile(DAY + "(?:z|[+-]\\d\\d:\\d\\d)?");
    private static final Pattern TIME = Pattern.compile(CLOCK + ZONE);
    private static final Pattern DATE_TIME = Pattern.compile(DAY + "[t ]" + CLOCK + ZONE);

    Coverage coverage() {
        Set<DateTimePart> required = switch (iso) {
            case DATE -> EnumSet.range(DateTimePart.YEAR, DateTimePart.DAY);
            case TIME -> EnumSet.of(DateTimePart.TIME);
            default -> EnumSet.range(DateTimePart.YEAR, DateTimePart.TIME);
        };
        Set<DateTimePart> possible = EnumSet.copyOf(required);
        if (iso != DateTimeFormat.ISO.DATE && kind.holds(DateTimePart.ZONE)) {
            possible.add(DateTimePart.ZONE);
        }
        return new Coverage(required, possible);
    }

    @Override
    public Object read(String text) {
        // For these the fast path reads nothing but the one form that the type can be declared with.
        Object plain = kind.isLegacy() ? null : LenientDateTimeParser.fast(kind, text, zone);
        if (plain != null) {
            return plain;
        }
        String folded = Folding.fold(text).strip();
        if (!grammar().matcher(folded).matches()) {
            if (!kind.holds(DateTimePart.TIME) && DATE_TIME.matcher(folded).matches()) {
                throw TimeReason.DROPS_TIME.refuse(kind.example());
            }
            throw mismatch();
        }
        if (iso != DateTimeFormat.ISO.TIME) {
            return LenientDateTimeParser.read(kind, text, zone);
        }
        ParsedDateTime parts = LenientDateTimeParser.parts(folded, TemporalKind.OFFSET_TIME);
        if (kind.isMoment()) {
            parts.fillDate();
        }
        return DateTimeAssembler.of(kind, parts, zone);
    }

    /** Tells whether text has this form, although its day may not exist. */
    boolean fits(String text) {
        return grammar().matcher(Folding.fold(text).strip()).matches();
    }

    private Pattern grammar() {
        return switch (iso) {
            case DATE -> DATE;
            case TIME -> TIME;
            default -> DATE_TIME;
        };
    }

    @Override
    public String print(Object value) {
        ZoneId home = kind.home(zone);
        return switch (iso) {
            case DATE -> DateTimeFormatter.ISO_LOCAL_DATE.format(TemporalViews.wallClock(value, home));
            case TIME ->
                DateTimeFormatter.ISO_TIME.format(
                        kind.isMoment() ? TemporalViews.moment(value, home) : TemporalViews.wallClock(value, home));
            default -> kind.isLegacy() ? IsoPrinter.print(kind, value) : printDateTime((TemporalAccessor) value);
        };
    }

    /** With the seconds, which toString leaves out when they are zero and RFC 3339 does not. */
    private static String printDateTime(TemporalAccessor value) {
        return value instanceof Instant ? value.toString() : DateTimeFormatter.ISO_DATE_TIME.format(value);
    }

    @Override
    public Refusal mismatch() {
        return TimeReason.NOT_IN_PATTERN.refuse(pattern(), example());
    }

    String pattern() {
        return switch (iso) {
            case DATE -> "yyyy-MM-dd";
            case TIME -> "HH:mm:ss";
            default -> "yyyy-MM-ddTHH:mm:ss";
        };
    }

    String example() {
        String offset = kind.holds(DateTimePart.ZONE) ? "+01:00" : "";
        return switch (iso) {
            case DATE -> "2024-12-31";
            case TIME -> "14:30:00" + offset;
            default -> "2024-12-31T14:30:00" + offset;
        };
    }
}
