package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.builtin.time.kind.Kind;
import dev.typebridge.internal.builtin.time.kind.Part;
import dev.typebridge.internal.builtin.time.kind.Parts;
import dev.typebridge.internal.builtin.time.kind.Values;
import dev.typebridge.internal.builtin.time.kind.Views;
import dev.typebridge.internal.builtin.time.pattern.Coverage;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.builtin.time.spelling.IsoPrinter;
import dev.typebridge.internal.builtin.time.spelling.Spellings;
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
record IsoForm(DateTimeFormat.ISO iso, Kind kind, @Nullable ZoneId zone) implements Form {

    private static final String DAY = "(?:\\d{4}|[+-]\\d{4,10})-\\d\\d-\\d\\d";
    private static final String CLOCK = "\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d++)?)?";
    private static final String ZONE = "(?:z|[+ -]\\d\\d(?::?\\d\\d){0,2})?(?:\\[[^\\]]++])?";
    private static final Pattern DATE = Pattern.compile(DAY + "(?:z|[+-]\\d\\d:\\d\\d)?");
    private static final Pattern TIME = Pattern.compile(CLOCK + ZONE);
    private static final Pattern DATE_TIME = Pattern.compile(DAY + "[t ]" + CLOCK + ZONE);

    Coverage coverage() {
        Set<Part> required = switch (iso) {
            case DATE -> EnumSet.range(Part.YEAR, Part.DAY);
            case TIME -> EnumSet.of(Part.TIME);
            default -> EnumSet.range(Part.YEAR, Part.TIME);
        };
        Set<Part> possible = EnumSet.copyOf(required);
        if (iso != DateTimeFormat.ISO.DATE && kind.holds(Part.ZONE)) {
            possible.add(Part.ZONE);
        }
        return new Coverage(required, possible);
    }

    @Override
    public Object read(String text) {
        // For these the fast path reads nothing but the one form that the type can be declared with.
        Object plain = kind.isLegacy() ? null : Spellings.fast(kind, text, zone);
        if (plain != null) {
            return plain;
        }
        String folded = Folding.fold(text).strip();
        if (!grammar().matcher(folded).matches()) {
            if (!kind.holds(Part.TIME) && DATE_TIME.matcher(folded).matches()) {
                throw TimeReason.DROPS_TIME.refuse(kind.example());
            }
            throw mismatch();
        }
        if (iso != DateTimeFormat.ISO.TIME) {
            return Spellings.read(kind, text, zone);
        }
        Parts parts = Spellings.parts(folded, Kind.OFFSET_TIME);
        if (kind.isMoment()) {
            parts.fillDate();
        }
        return Values.of(kind, parts, zone);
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
            case DATE -> DateTimeFormatter.ISO_LOCAL_DATE.format(Views.wallClock(value, home));
            case TIME ->
                DateTimeFormatter.ISO_TIME.format(
                        kind.isMoment() ? Views.moment(value, home) : Views.wallClock(value, home));
            default -> kind.isLegacy() ? IsoPrinter.print(kind, value) : printDateTime((TemporalAccessor) value);
        };
    }

    /** With the seconds, which toString leaves out when they are zero and RFC 3339 does not. */
    private static String printDateTime(TemporalAccessor value) {
        return value instanceof Instant ? value.toString() : DateTimeFormatter.ISO_DATE_TIME.format(value);
    }

    @Override
    public Refusal mismatch() {
        String offset = kind.holds(Part.ZONE) ? "+01:00" : "";
        return switch (iso) {
            case DATE -> TimeReason.NOT_IN_PATTERN.refuse("yyyy-MM-dd", "2024-12-31");
            case TIME -> TimeReason.NOT_IN_PATTERN.refuse("HH:mm:ss", "14:30:00" + offset);
            default -> TimeReason.NOT_IN_PATTERN.refuse("yyyy-MM-ddTHH:mm:ss", "2024-12-31T14:30:00" + offset);
        };
    }
}
