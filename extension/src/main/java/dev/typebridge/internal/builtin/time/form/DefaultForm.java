package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.kind.TemporalViews;
import dev.typebridge.internal.builtin.time.spelling.IsoPrinter;
import dev.typebridge.internal.builtin.time.spelling.LenientDateTimeParser;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The form of a value without a format annotation: the pattern of a {@code format.*} setting if there is one, and every
 * spelling that has one meaning.
 *
 * @param pattern reads and prints, if there is one
 * @param dayPattern the date's pattern, for a {@code Date} and its kin, which often stand for a day
 */
record DefaultForm(
        TemporalKind kind,
        @Nullable ZoneId zone,
        @Nullable PatternForm pattern,
        @Nullable PatternForm dayPattern) implements Form {

    boolean hasPattern() {
        return pattern != null || dayPattern != null;
    }

    @Override
    public Object read(String text) {
        if (!hasPattern()) {
            return LenientDateTimeParser.read(kind, text, zone);
        }
        // Text in the pattern's form is the pattern's to judge: under dd/MM/yyyy, 12/31/2024 is a mistake.
        Object value = pattern == null ? null : pattern.readIfItFits(text);
        value = value == null && dayPattern != null ? dayPattern.readIfItFits(text) : value;
        if (value != null) {
            return value;
        }
        if (pattern != null && pattern.isAllDigits() && LenientDateTimeParser.isEpochMillis(text)) {
            // Beside yyyyMMddHHmmss, a digit has been lost.
            throw mismatch();
        }
        try {
            return LenientDateTimeParser.read(kind, text, zone);
        } catch (Refusal refusal) {
            // A refusal that names a cause stands; one that only shows ISO should show the pattern.
            if (!refusal.code().equals(Code.INVALID.text())) {
                throw refusal;
            }
            throw mismatch().unlessBetter(() -> saysOnlyIso(refusal) ? Optional.empty() : Optional.of(refusal::reason));
        }
    }

    private boolean saysOnlyIso(Refusal refusal) {
        return refusal.reason(Locale.ENGLISH).equals(kind.unreadable().reason(Locale.ENGLISH));
    }

    @Override
    public String print(Object value) {
        if (pattern != null) {
            return pattern.print(value);
        }
        boolean isDay =
                dayPattern != null && TemporalViews.wallClock(value, zone).getLong(ChronoField.NANO_OF_DAY) == 0;
        return dayPattern != null && isDay ? dayPattern.print(value) : IsoPrinter.print(kind, value);
    }

    @Override
    public Refusal mismatch() {
        Form shown = pattern != null ? pattern : dayPattern;
        return shown != null ? shown.mismatch() : kind.unreadable();
    }

    @Override
    public Commas commas() {
        Form printing = pattern != null ? pattern : dayPattern;
        return printing != null ? printing.commas() : Commas.SEPARATE;
    }
}
