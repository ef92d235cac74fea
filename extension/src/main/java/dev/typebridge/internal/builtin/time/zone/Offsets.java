package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Digits;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an offset from UTC. */
public final class Offsets {

    private static final Pattern SIGNED =
            Pattern.compile("(?:(?:utc|gmt|ut) ?([+-]) ?|([+-]))(\\d{1,2})(?::?(\\d\\d)(?::?(\\d\\d))?)?(?!\\d)");

    /** In a URL an unescaped plus arrives as a space. */
    private static final Pattern LOST_PLUS =
            Pattern.compile("(?:utc|gmt)? ?(?<= )(0\\d|1[0-8]):?([0-5]\\d)(?::([0-5]\\d))?(?![\\d:])");

    /** A lone number is an offset only where it cannot be the seconds. */
    private static final Pattern LOST_PLUS_HOURS = Pattern.compile(
            "(?:(?:utc|gmt) | ?(?<=:\\d\\d:\\d\\d(?:\\.\\d{1,9})? )(?=\\d\\d))(0?\\d|1[0-4])(?::([0-5]\\d))?$");

    private static final Pattern ZERO = Pattern.compile("(?:z|zulu|utc|gmt|ut)(?![a-z/])");

    private Offsets() {}

    /**
     * Takes the offset at the cursor, or the one after a space there.
     *
     * @param plusMayBeLost whether a number without a sign can be nothing but an offset
     */
    public static @Nullable ZoneOffset take(Cursor cursor, boolean plusMayBeLost) {
        int start = cursor.position();
        cursor.take(" ");
        Matcher match = cursor.take(SIGNED);
        if (match != null) {
            boolean negative = "-".equals(match.group(1)) || "-".equals(match.group(2));
            return of(negative ? -1 : 1, Digits.of(match, 3), Digits.of(match, 4), Digits.of(match, 5));
        }
        if (plusMayBeLost) {
            match = cursor.take(LOST_PLUS);
            if (match != null) {
                return of(1, Digits.of(match, 1), Digits.of(match, 2), Digits.of(match, 3));
            }
            match = cursor.take(LOST_PLUS_HOURS);
            if (match != null) {
                return of(1, Digits.of(match, 1), Digits.of(match, 2), 0);
            }
        }
        if (cursor.take(ZERO) != null) {
            return ZoneOffset.UTC;
        }
        cursor.moveTo(start);
        return null;
    }

    /** Gives the one offset that a zone has at all times. */
    public static ZoneOffset fixed(ZoneId zone) {
        if (zone.normalized() instanceof ZoneOffset offset) {
            return offset;
        }
        throw ZoneReason.OFFSET_VARIES.refuse();
    }

    private static ZoneOffset of(int sign, int hours, int minutes, int seconds) {
        try {
            return ZoneOffset.ofHoursMinutesSeconds(sign * hours, sign * minutes, sign * seconds);
        } catch (DateTimeException e) {
            Budget.charge(Weights.STACK_TRACE);
            throw ZoneReason.NO_SUCH_OFFSET.refuse();
        }
    }
}
