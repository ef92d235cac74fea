package dev.typebridge.internal.settings;

/**
 * What costly work takes from a {@link Budget}, beyond the one for each value and container. One stands for a few
 * microseconds, or a few hundred bytes.
 */
public final class Weights {

    /** The table of a container whose entries come by key, or out of order. */
    public static final int TABLE = 1;

    /** Trying the many spellings of a date, a time, a duration or a locale. */
    public static final int LENIENT_READING = 3;

    /** A provider's violation, with its path and its interpolated message. */
    public static final int VIOLATION = 4;

    /** An exception with a stack trace, which is deep in a server. */
    public static final int STACK_TRACE = 5;

    /** The JDK searches the class path for the handler of a protocol that it does not know. */
    public static final int BAD_URL = 20;

    private Weights() {}

    /** Text that is only copied: an item that is cut from a list, or a name. */
    public static long ofCopy(int characters) {
        return characters / 128;
    }

    /** Text that a built-in scalar parses. */
    public static long ofParsing(int characters) {
        return characters / 32;
    }

    /** Text that is searched by many regular expressions. */
    public static long ofSearching(int characters) {
        return characters / 8;
    }

    /** The JDK sorts a run of accents in quadratic time. */
    public static long ofNormalizing(int characters) {
        return (long) characters * characters / 1_024;
    }

    /** A compiled pattern may take a hundred bytes for a character, and a long literal takes quadratic time. */
    public static long ofPattern(int characters) {
        return STACK_TRACE + characters / 2 + (long) characters * characters / 4_096;
    }

    /** The digits of a number that is multiplied out or divided down. */
    public static long ofDigits(long digits) {
        return digits / 32;
    }

    /** The members of an object, or the names that are tried for one member, each of which is a small step. */
    public static long ofMembers(int members) {
        return members / 8;
    }

    /** The repeated values of a name, held until they are converted. */
    public static long ofReferences(int references) {
        return references / 32;
    }

    /** Calls of {@code equals} that one insertion makes, among keys with the same hash code. */
    public static long ofComparisons(int comparisons) {
        return comparisons / 32;
    }
}
