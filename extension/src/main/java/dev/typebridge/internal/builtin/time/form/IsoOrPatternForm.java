package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.spelling.IsoPrinter;
import dev.typebridge.internal.message.Refusal;
import org.jspecify.annotations.Nullable;

/** A form of ISO 8601, which prints, with patterns that are read as well. They must not disagree with it. */
record IsoOrPatternForm(IsoForm iso, PatternForm patterns) implements Form {
    @Override
    public Object read(String text) {
        if (!iso.fits(text)) {
            Object value = patterns.readIfItFits(text);
            if (value == null) {
                throw mismatch();
            }
            return value;
        }
        Object other = byPatterns(text);
        Object value;
        try {
            value = iso.read(text);
        } catch (Refusal refusal) {
            if (other == null) {
                throw refusal;
            }
            return other;
        }
        if (other != null && !other.equals(value)) {
            throw TimeReason.TWO_READINGS.refuse(
                    IsoPrinter.print(iso.kind(), value), IsoPrinter.print(iso.kind(), other));
        }
        return value;
    }

    private @Nullable Object byPatterns(String text) {
        try {
            return patterns.readIfItFits(text);
        } catch (Refusal isoHasTheLastWord) {
            return null;
        }
    }

    @Override
    public String print(Object value) {
        return iso.print(value);
    }

    @Override
    public Refusal mismatch() {
        return TimeReason.NOT_IN_PATTERN.refuse(
                TimeReason.EITHER.phrase(iso.pattern(), patterns.forms()), iso.example());
    }
}
