package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts that a format has, and whether they suit a type.
 *
 * @param required those that every text has
 * @param possible those together with the optional ones
 */
public record Coverage(Set<DateTimePart> required, Set<DateTimePart> possible) {

    /** What a format is wanted for. */
    public enum Use {
        PRINT,
        READ,
        /** To read what the first of several patterns does not. It may leave out the time, for the start of the day. */
        FALLBACK
    }

    private static final Set<Set<DateTimePart>> PARTIAL_LEGACY_DATES = Set.of(
            Set.of(DateTimePart.YEAR),
            Set.of(DateTimePart.YEAR, DateTimePart.MONTH),
            Set.of(DateTimePart.TIME),
            Set.of(DateTimePart.TIME, DateTimePart.ZONE));

    /**
     * Tells why the format does not suit, in words that read on from its name.
     *
     * @param zoned whether a zone is set for text that names none
     */
    public Optional<String> misfit(TemporalKind kind, boolean zoned, Use use) {
        String type = kind.typeName();
        List<DateTimePart> extra = Stream.of(DateTimePart.values())
                .filter(part -> required.contains(part) && !kind.holds(part))
                .toList();
        if (!extra.isEmpty()) {
            return Optional.of("has a " + nouns(extra, " and a ") + ", which " + type
                    + " cannot hold. Leave that out, or declare " + fitting() + ".");
        }
        if (possible.isEmpty()) {
            return Optional.of("has no part of a date or a time. Write it like " + usualPattern(kind) + ".");
        }
        List<DateTimePart> missing = use == Use.PRINT ? List.of() : missing(kind, use);
        if (!missing.isEmpty()) {
            return Optional.of("has no " + nouns(missing, " and no ") + ", which " + type + " needs. Write it like "
                    + usualPattern(kind) + ", or declare " + fitting() + ".");
        }
        boolean needsZone =
                kind.holds(DateTimePart.ZONE) && !kind.isLegacy() && (use != Use.PRINT || kind == TemporalKind.INSTANT);
        // Without a date, a zone gives no offset.
        if (needsZone && kind == TemporalKind.OFFSET_TIME && !possible.contains(DateTimePart.ZONE)) {
            return Optional.of("has no offset, which OffsetTime needs. Add XXX, or declare LocalTime.");
        }
        if (needsZone && !zoned && !possible.contains(DateTimePart.ZONE)) {
            return Optional.of(
                    "has no zone or offset, which " + type + " needs. Add XXX to a pattern, give the annotation"
                            + " a zone, set typebridge.zone, or declare " + fitting() + ".");
        }
        return Optional.empty();
    }

    private List<DateTimePart> missing(TemporalKind kind, Use use) {
        // A Date has always stood in for a month or a time of day as well.
        boolean legacy = kind.isLegacy() && kind.isMoment();
        if (legacy && PARTIAL_LEGACY_DATES.contains(possible)) {
            return List.of();
        }
        boolean timeIsOptional = legacy || (use == Use.FALLBACK && kind.holds(DateTimePart.DAY));
        return Stream.of(DateTimePart.values())
                .filter(part -> kind.needs(part) && !possible.contains(part))
                .filter(part -> part != DateTimePart.ZONE && !(part == DateTimePart.TIME && timeIsOptional))
                .toList();
    }

    private String fitting() {
        return Stream.of(TemporalKind.values())
                .filter(kind -> possible.stream().allMatch(kind::holds))
                .filter(kind ->
                        Stream.of(DateTimePart.values()).filter(kind::needs).allMatch(possible::contains))
                .findFirst()
                .map(TemporalKind::typeName)
                .orElse("another type");
    }

    private static String usualPattern(TemporalKind kind) {
        String date = Stream.of(DateTimePart.YEAR, DateTimePart.MONTH, DateTimePart.DAY)
                .filter(kind::holds)
                .map(part -> part == DateTimePart.YEAR ? "yyyy" : part == DateTimePart.MONTH ? "MM" : "dd")
                .collect(Collectors.joining("-"));
        String pattern = (date + (kind.holds(DateTimePart.TIME) ? " HH:mm" : "")).strip();
        return pattern.isEmpty() ? "EEEE" : pattern;
    }

    private static String nouns(List<DateTimePart> parts, String joint) {
        return parts.stream().map(DateTimePart::noun).collect(Collectors.joining(joint));
    }
}
