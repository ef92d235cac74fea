package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.pattern.CompiledPattern;
import dev.typebridge.internal.builtin.time.pattern.DatePattern;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.builtin.time.spelling.IsoPrinter;
import dev.typebridge.internal.message.Phrase;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One or more patterns. The first prints; all of them read, and must not disagree. */
final class PatternForm implements Form {

    private final TemporalKind kind;
    private final List<DatePattern> patterns;
    private final List<CompiledPattern> layouts;
    private final boolean showsPatterns;

    /** @param showsPatterns whether a refusal names the patterns, which those of a locale are too cryptic for */
    PatternForm(
            List<DatePattern> patterns,
            TemporalKind kind,
            Locale locale,
            @Nullable ZoneId zone,
            boolean showsPatterns) {
        this.kind = kind;
        this.patterns = patterns;
        this.layouts = patterns.stream()
                .map(pattern -> new CompiledPattern(pattern, kind, locale, zone))
                .toList();
        this.showsPatterns = showsPatterns;
    }

    @Override
    public Object read(String text) {
        Object value = readIfItFits(text);
        if (value == null) {
            throw mismatch();
        }
        return value;
    }

    /** Gives null for text that has the form of none of the patterns. */
    @Nullable
    Object readIfItFits(String text) {
        String folded = Folding.fold(text).strip();
        Object value = null;
        Refusal firstRefusal = null;
        for (CompiledPattern layout : layouts) {
            Object reading;
            try {
                reading = layout.read(folded);
            } catch (Refusal refusal) {
                firstRefusal = firstRefusal == null ? refusal : firstRefusal;
                continue;
            }
            if (value != null && reading != null && !value.equals(reading)) {
                throw TimeReason.TWO_READINGS.refuse(IsoPrinter.print(kind, value), IsoPrinter.print(kind, reading));
            }
            value = value == null ? reading : value;
        }
        if (value == null && firstRefusal != null) {
            throw firstRefusal;
        }
        return value;
    }

    boolean isAllDigits() {
        return patterns.get(0).isAllDigits();
    }

    @Override
    public String print(Object value) {
        return layouts.get(0).print(value);
    }

    @Override
    public Refusal mismatch() {
        Phrase example = locale -> layouts.get(0).example();
        if (!showsPatterns) {
            return TimeReason.NOT_LIKE.refuse(example);
        }
        return TimeReason.NOT_IN_PATTERN.refuse(forms(), example);
    }

    /** Names the patterns for a client. */
    Phrase forms() {
        return patterns.stream()
                .<Phrase>map(pattern -> locale -> pattern.toString().replace("'", ""))
                .reduce((one, other) -> TimeReason.EITHER.phrase(one, other))
                .orElseThrow();
    }

    @Override
    public Commas commas() {
        return patterns.get(0).hasComma() ? Commas.BELONG : Commas.SEPARATE;
    }
}
