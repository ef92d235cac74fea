package dev.typebridge.internal.builtin.time.kind;

/** What a type can hold, and a text or a pattern can say. */
public enum DateTimePart {
    YEAR("year"),
    MONTH("month"),
    DAY("day"),
    WEEKDAY("day of the week"),
    TIME("time of day"),
    ZONE("zone or offset");

    private final String noun;

    DateTimePart(String noun) {
        this.noun = noun;
    }

    /** Gives the words for a developer's message. */
    public String noun() {
        return noun;
    }
}
