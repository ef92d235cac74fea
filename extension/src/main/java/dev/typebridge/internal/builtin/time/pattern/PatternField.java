package dev.typebridge.internal.builtin.time.pattern;

/** A field that a pattern reads. Those that may be given by a name hold a bit for each value that the name allows. */
enum PatternField {
    ERAS,
    YEAR,
    WEEK_YEAR,
    QUARTERS,
    MONTH,
    MONTHS,
    WEEK,
    DAY_OF_YEAR,
    DAY,
    WEEKDAYS,
    /** The hours that AM, PM or a period such as "in the morning" covers. */
    HOURS,
    HOUR,
    /** From 1 to 24. */
    CLOCK_HOUR,
    /** From 0 to 11. */
    HALF_DAY_HOUR,
    /** From 1 to 12. */
    HALF_DAY_CLOCK_HOUR,
    MINUTE,
    SECOND,
    NANO
}
