package dev.typebridge.it.comparison;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What a request has under one name. */
enum Sent {
    ABSENT,
    ONE,
    BLANK,
    BARE_KEY,
    REPEATED,
    BRACKETED,
    BARE_KEY_THEN_VALUE,
    BLANK_BETWEEN,
    THE_DEFAULT,
    THE_DEFAULT_SECOND,
    UNKNOWN,
    UNKNOWN_SECOND,
    ODD_BYTES,
    BEYOND_ASCII,
    ESCAPED;

    /** Gives the values as they are on the wire. Null is a key with no equals sign. */
    List<String> valuesFor(ParamType type) {
        return switch (this) {
            case ABSENT -> List.of();
            case ONE -> List.of(type.first);
            case BLANK -> List.of("");
            case BARE_KEY -> Collections.singletonList(null);
            case REPEATED, BRACKETED -> List.of(type.first, type.second);
            case BARE_KEY_THEN_VALUE -> Arrays.asList(null, type.second);
            case BLANK_BETWEEN -> List.of(type.first, "", type.second);
            case THE_DEFAULT -> List.of(type.defaultText);
            case THE_DEFAULT_SECOND -> List.of(type.first, type.defaultText);
            case UNKNOWN -> List.of("zzz");
            case UNKNOWN_SECOND -> List.of(type.first, "zzz");
            case ODD_BYTES -> List.of("k%FCller", "k%C3%BC");
            case BEYOND_ASCII -> List.of("k%C3%BC");
            case ESCAPED -> List.of("k%41+%2B%20b", "k%2541");
        };
    }
}
