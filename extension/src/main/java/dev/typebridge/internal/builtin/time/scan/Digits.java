package dev.typebridge.internal.builtin.time.scan;

import dev.typebridge.internal.builtin.time.reason.TimeReason;
import java.util.regex.Matcher;

/** Numbers in text that has already been matched. */
public final class Digits {

    private static final int NANO_PLACES = 9;

    private Digits() {}

    /** Gives the number in a group of at most nine digits, or 0 if the group took no part in the match. */
    public static int of(Matcher match, int group) {
        String digits = match.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** Gives the nanoseconds that a fraction of a second with so many decimal places stands for. */
    public static int nanos(int fraction, int places) {
        int nanos = fraction;
        for (int i = places; i < NANO_PLACES; i++) {
            nanos *= 10;
        }
        return nanos;
    }

    /** Gives the nanoseconds in any number of decimal places, and refuses what is finer. */
    public static int nanos(String decimals) {
        int places = Math.min(decimals.length(), NANO_PLACES);
        if (decimals.chars().skip(places).anyMatch(digit -> digit != '0')) {
            throw TimeReason.TOO_PRECISE.refuse(NANO_PLACES);
        }
        return nanos(Integer.parseInt(decimals, 0, places, 10), places);
    }
}
