package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.kind.Kind;
import dev.typebridge.internal.builtin.time.kind.Part;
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
public record Coverage(Set<Part> required, Set<Part> possible) {

    /** What a format is wanted for. */
    public enum Use {
        PRINT,
        READ,
        /** To read what the first of several patterns does not. It may leave out the time, for the start of the day. */
        FALLBACK
    }

    private static final Set<Set<Part>> PARTIAL_LEGACY_DATES =
            Set.of(Set.of(Part.YEAR), Set.of(Part.YEAR, Part.MONTH), Set.of(Part.TIME), Set.of(Part.TIME, Part.ZONE));

    /**
     * Tells why the format does not suit, in words that read on from its name.
     *
     * @param zoned whether a zone is set for text that names none
     */
    public Optional<String> misfit(Kind kind, boolean zoned, Use use) {
        String type = kind.typeName();
        List<Part> extra = Stream.of(Part.values())
                .filter(part -> required.contains(part) && !kind.holds(part))
                .toList();
        if (!extra.isEmpty()) {
            return Optional.of("has a " + nouns(extra, " and a ") + ", which " + type
                    + " cannot hold. Leave that out, or declare " + fitting() + ".");
        }
        if (possible.isEmpty()) {
            return Optional.of("has no part of a date or a time. Write it like " + usualPattern(kind) + ".");
        }
        List<Part> missing = use == Use.PRINT ? List.of() : missing(kind, use);
        if (!missing.isEmpty()) {
            return Optional.of("has no " + nouns(missing, " and no ") + ", which " + type + " needs. Write it like "
                    + usualPattern(kind) + ", or declare " + fitting() + ".");
        }
        boolean needsZone = kind.holds(Part.ZONE) && !kind.isLegacy() && (use != Use.PRINT || kind == Kind.INSTANT);
        // Without a date, a zone gives no offset.
        if (needsZone && kind == Kind.OFFSET_TIME && !possible.contains(Part.ZONE)) {
            return Optional.of("has no offset, which OffsetTime needs. Add XXX, or declare LocalTime.");
        }
        if (needsZone && !zoned && !possible.contains(Part.ZONE)) {
            return Optional.of(
                    "has no zone or offset, which " + type + " needs. Add XXX to a pattern, give the annotation"
                            + " a zone, set typebridge.zone, or declare " + fitting() + ".");
        }
        return Optional.empty();
    }

    private List<Part> missing(Kind kind, Use use) {
        // A Date has always stood in for a month or a time of day as well.
        boolean legacy = kind.isLegacy() && kind.isMoment();
        if (legacy && PARTIAL_LEGACY_DATES.contains(possible)) {
            return List.of();
        }
        boolean timeIsOptional = legacy || (use == Use.FALLBACK && kind.holds(Part.DAY));
        return Stream.of(Part.values())
                .filter(part -> kind.needs(part) && !possible.contains(part))
                .filter(part -> part != Part.ZONE && !(part == Part.TIME && timeIsOptional))
                .toList();
    }

    private String fitting() {
        return Stream.of(Kind.values())
                .filter(kind -> possible.stream().allMatch(kind::holds))
                .filter(kind -> Stream.of(Part.values()).filter(kind::needs).allMatch(possible::contains))
                .findFirst()
                .map(Kind::typeName)
                .orElse("another type");
    }

    private static String usualPattern(Kind kind) {
        String date = Stream.of(Part.YEAR, Part.MONTH, Part.DAY)
                .filter(kind::holds)
                .map(part -> part == Part.YEAR ? "yyyy" : part == Part.MONTH ? "MM" : "dd")
                .collect(Collectors.joining("-"));
        String pattern = (date + (kind.holds(Part.TIME) ? " HH:mm" : "")).strip();
        return pattern.isEmpty() ? "EEEE" : pattern;
    }

    private static String nouns(List<Part> parts, String joint) {
        return parts.stream().map(Part::noun).collect(Collectors.joining(joint));
    }
}
