package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.DateTimeAssembler;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.builtin.time.zone.Offsets;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads every spelling of a date or a time that has one meaning, whatever the locale. */
public final class LenientDateTimeParser {

    private static final Pattern DATE_WITH_OFFSET = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern BARE_DATE_TIME = Pattern.compile("([12]\\d{7})(\\d{6}(?:[.,]\\d+)?(?:z|[+-]\\d{4})?)");
    private static final Pattern BARE_TIME = Pattern.compile("\\d{4}(?:\\d\\d(?:[.,]\\d+)?)?(?:z|[+-][\\d:]{2,5})?");
    private static final Pattern EXTREME_INSTANT = Pattern.compile("[+-]1000000000-.*Z");
    private static final Pattern EPOCH_MILLIS = Pattern.compile("[1-9]\\d{12}");
    private static final Pattern WHOLE_DATE = Pattern.compile("\\d{4}|\\d-[a-z]{3}-\\d");
    private static final Pattern MAIL_DATE = Pattern.compile("(?:[a-z]{3}, ?)?\\d{1,2} [a-z]{3} \\d{2,4}");

    /** What joins a time to the date before it. */
    private static final Pattern JOINT = Pattern.compile("(?:^t|(?<=\\d)[t_:]| (?:t|at|um|a|a las?|as|alle|om|-|@))$");

    private LenientDateTimeParser() {}

    /**
     * Reads text that is not blank and has no space around it.
     *
     * @param zone the zone that was set, if any
     */
    public static Object read(TemporalKind kind, String text, @Nullable ZoneId zone) {
        Object value = fast(kind, text, zone);
        return value != null ? value : slow(kind, text, zone);
    }

    /** Gives the value of plain ISO text, or null if it takes more than the fast path. */
    public static @Nullable Object fast(TemporalKind kind, String text, @Nullable ZoneId zone) {
        return switch (kind) {
            case LOCAL_DATE -> IsoReader.localDate(text);
            case LOCAL_TIME -> IsoReader.localTime(text, 0, text.length());
            case LOCAL_DATE_TIME -> IsoReader.localDateTime(text, text.length());
            case OFFSET_TIME -> IsoReader.offsetTime(text);
            case OFFSET_DATE_TIME -> IsoReader.offsetDateTime(text, text.length());
            case ZONED_DATE_TIME -> IsoReader.zonedDateTime(text);
            case INSTANT -> IsoReader.instant(text);
            case YEAR -> IsoReader.yearAlone(text);
            case YEAR_MONTH -> IsoReader.yearMonth(text);
            case MONTH_DAY -> IsoReader.monthDay(text);
            case MONTH -> CalendarWords.monthConstant(text);
            case DAY_OF_WEEK -> CalendarWords.weekdayConstant(text);
            default -> fastLegacy(kind, text, zone);
        };
    }

    private static @Nullable Object fastLegacy(TemporalKind kind, String text, @Nullable ZoneId zone) {
        Instant instant = kind.isMoment() && kind != TemporalKind.CALENDAR ? IsoReader.instant(text) : null;
        if (instant != null) {
            return DateTimeAssembler.at(kind, instant, ZoneOffset.UTC);
        }
        LocalDate date = IsoReader.localDate(text);
        if (date == null) {
            return null;
        }
        ParsedDateTime parts = new ParsedDateTime();
        parts.setDate(date);
        return DateTimeAssembler.of(kind, parts, zone);
    }

    static Object slow(TemporalKind kind, String text, @Nullable ZoneId zone) {
        if (kind == TemporalKind.INSTANT && EXTREME_INSTANT.matcher(text).matches()) {
            // Instant.MIN and Instant.MAX lie a year beyond any date.
            return Instant.parse(text);
        }
        String folded = Folding.fold(text).strip();
        if (kind.isMoment() && isEpochMillis(folded)) {
            return DateTimeAssembler.at(
                    kind,
                    Instant.ofEpochMilli(Long.parseLong(folded)),
                    Objects.requireNonNullElse(kind.home(zone), ZoneOffset.UTC));
        }
        return DateTimeAssembler.of(kind, parts(folded, kind), zone);
    }

    /** Thirteen digits are the years 2001 to 2286 as milliseconds, and beyond the year 30000 as seconds. */
    public static boolean isEpochMillis(String folded) {
        return EPOCH_MILLIS.matcher(folded).matches();
    }

    /** Finds the time and its zone; what stands around them is the date. */
    public static ParsedDateTime parts(String folded, TemporalKind kind) {
        Budget.charge(Weights.LENIENT_READING + Weights.ofSearching(folded.length()));
        ParsedDateTime parts = new ParsedDateTime();
        Matcher dated = DATE_WITH_OFFSET.matcher(folded);
        if (dated.matches()) {
            DateSpelling.read(dated.group(1), parts, kind);
            parts.place().setOffset(Offsets.take(new Cursor(folded, dated.start(2)), false));
            return parts;
        }
        String text = markTime(folded, kind);
        Matcher time = TimeSpelling.find(text, parts);
        if (time == null) {
            readDate(text, parts, kind);
            return parts;
        }
        String before = text.substring(0, time.start()).stripTrailing();
        Cursor cursor = new Cursor(text, time.end());
        // A number after the time is the year or the day, unless the date is whole already or is not wanted.
        boolean plusMayBeLost = WHOLE_DATE.matcher(before).find() || !kind.holds(DateTimePart.DAY);
        ZoneSpelling.take(
                cursor, parts.place(), plusMayBeLost, MAIL_DATE.matcher(before).matches());
        String after = cursor.rest();
        if (!after.isEmpty() && after.charAt(0) != ' ' && after.charAt(0) != ',') {
            throw kind.unreadable();
        }
        String date = (JOINT.matcher(before).replaceFirst("") + after).strip();
        if (!date.isEmpty()) {
            readDate(date, parts, kind);
        }
        return parts;
    }

    private static void readDate(String text, ParsedDateTime parts, TemporalKind kind) {
        String date = parts.has(DateTimePart.ZONE) ? text : ZoneSpelling.cutAfterYear(text, parts.place());
        DateSpelling.read(date, parts, kind);
    }

    /** Puts ISO's T before a time that has no colons to be known by. */
    private static String markTime(String text, TemporalKind kind) {
        if (kind.holds(DateTimePart.TIME) && !kind.holds(DateTimePart.DAY)) {
            return BARE_TIME.matcher(text).matches() ? "t" + text : text;
        }
        Matcher bare = BARE_DATE_TIME.matcher(text);
        return bare.matches() ? bare.group(1) + "t" + bare.group(2) : text;
    }
}
