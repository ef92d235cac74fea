package dev.typebridge.internal.text;

import java.time.Month;
import java.time.Year;

/** Tells whether the digits of a date name a day, without the exception that {@code LocalDate.of} would cost. */
public final class Days {

    private Days() {}

    public static boolean exists(long year, long month, long day) {
        return month >= 1
                && month <= 12
                && day >= 1
                && (day <= 28 || day <= Month.of((int) month).length(Year.isLeap(year)));
    }
}
