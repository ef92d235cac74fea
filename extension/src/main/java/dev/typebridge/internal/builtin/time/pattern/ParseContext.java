package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.zone.ZoneName;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What has been read of one text so far. Nothing is judged until the whole text has fitted the pattern. */
final class ParseContext {

    private static final int ABSENT = Integer.MIN_VALUE;
    private static final int SLOTS = PatternField.values().length;

    final Cursor cursor;

    @Nullable
    ZoneOffset offset;

    @Nullable
    ZoneId region;

    @Nullable
    ZoneName zoneName;

    private final int[] values = new int[SLOTS];
    private boolean contradictory;

    ParseContext(String folded) {
        cursor = new Cursor(folded, 0);
        Arrays.fill(values, ABSENT);
    }

    @SuppressWarnings("EnumOrdinal")
    void set(PatternField slot, int value) {
        contradictory |= has(slot) && get(slot, 0) != value;
        values[slot.ordinal()] = value;
    }

    @SuppressWarnings("EnumOrdinal")
    int get(PatternField slot, int fallback) {
        int value = values[slot.ordinal()];
        return value == ABSENT ? fallback : value;
    }

    boolean has(PatternField slot) {
        return get(slot, ABSENT) != ABSENT;
    }

    boolean isContradictory() {
        return contradictory;
    }

    /** Reads an optional section, and forgets it unless all of it fits. */
    void attempt(Element section) {
        int position = cursor.position();
        int[] valuesBefore = values.clone();
        boolean contradictoryBefore = contradictory;
        ZoneOffset offsetBefore = offset;
        ZoneId regionBefore = region;
        ZoneName nameBefore = zoneName;
        if (!section.read(this)) {
            cursor.moveTo(position);
            System.arraycopy(valuesBefore, 0, values, 0, SLOTS);
            contradictory = contradictoryBefore;
            offset = offsetBefore;
            region = regionBefore;
            zoneName = nameBefore;
        }
    }
}
