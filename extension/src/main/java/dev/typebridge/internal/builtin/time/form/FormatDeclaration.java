package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.pattern.Coverage;
import dev.typebridge.internal.builtin.time.pattern.DatePattern;
import dev.typebridge.internal.builtin.time.zone.Zones;
import dev.typebridge.internal.message.Locales;
import dev.typebridge.internal.message.Refusal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one {@link DateTimeFormat} against the type that it stands on, and chooses the form. */
record FormatDeclaration(DateTimeFormat format, TemporalKind kind, Coverage.Use use, ConverterFactory.Context context) {

    private static final Map<Character, FormatStyle> STYLES =
            Map.of('S', FormatStyle.SHORT, 'M', FormatStyle.MEDIUM, 'L', FormatStyle.LONG, 'F', FormatStyle.FULL);

    Form form(DefaultForms defaults) {
        requireOneForm();
        Optional<Locale> ownLocale = ownLocale();
        ZoneId zone = zone();
        List<DatePattern> patterns = patterns(zone);
        if (!format.style().isEmpty()) {
            Locale locale = ownLocale.orElseGet(context::locale);
            List<DatePattern> all = Stream.concat(Stream.of(style(locale, zone)), patterns.stream())
                    .toList();
            return new PatternForm(all, kind, locale, zone, false);
        }
        boolean localized = patterns.stream().anyMatch(DatePattern::isLocalized);
        PatternForm byPattern = patterns.isEmpty()
                ? null
                : new PatternForm(
                        patterns, kind, localized ? ownLocale.orElseGet(context::locale) : Locale.ROOT, zone, true);
        if (format.iso() != DateTimeFormat.ISO.NONE) {
            IsoForm form = new IsoForm(format.iso(), kind, zone);
            requireFit("iso = " + format.iso(), form.coverage(), zone != null, use);
            return byPattern == null ? form : new IsoOrPatternForm(form, byPattern);
        }
        if (byPattern != null) {
            return byPattern;
        }
        if (format.epoch() != DateTimeFormat.Epoch.NONE) {
            if (!kind.isMoment()) {
                throw mistake("epoch counts to a point in time, which " + kind.typeName()
                        + " is not. Declare Instant, OffsetDateTime, ZonedDateTime or Date.");
            }
            return new EpochForm(format.epoch() == DateTimeFormat.Epoch.SECONDS, kind, zone);
        }
        return defaults.of(kind, zone);
    }

    private @Nullable ZoneId zone() {
        if (!format.zone().isEmpty()) {
            return ownZone();
        }
        return use == Coverage.Use.PRINT ? kind.zoneFrom(context) : kind.readingZoneFrom(context);
    }

    /** Beside {@code iso} or {@code style}, which then prints, the patterns only read. */
    private boolean patternsAreFallbacks() {
        return format.iso() != DateTimeFormat.ISO.NONE || !format.style().isEmpty();
    }

    private void requireOneForm() {
        List<String> given = Stream.of(
                        format.pattern().length > 0 && !patternsAreFallbacks() ? "pattern" : "",
                        format.iso() != DateTimeFormat.ISO.NONE ? "iso" : "",
                        format.style().isEmpty() ? "" : "style",
                        format.epoch() != DateTimeFormat.Epoch.NONE ? "epoch" : "")
                .filter(name -> !name.isEmpty())
                .toList();
        if (given.size() > 1) {
            throw mistake(String.join(" and ", given) + " exclude each other. Keep one, or list several patterns.");
        }
    }

    private List<DatePattern> patterns(@Nullable ZoneId zone) {
        List<DatePattern> patterns =
                Stream.of(format.pattern()).map(DatePattern::of).toList();
        int printing = patternsAreFallbacks() || patterns.isEmpty() ? 0 : 1;
        List<DatePattern> used = use == Coverage.Use.PRINT ? patterns.subList(0, printing) : patterns;
        for (int i = 0; i < used.size(); i++) {
            DatePattern pattern = used.get(i);
            String name = "the pattern \"" + pattern + "\"";
            if (pattern.saysUtc()
                    && !format.zone().isEmpty()
                    && !ownZone().normalized().equals(ZoneOffset.UTC)) {
                throw mistake(name + " says UTC in quotes, but the zone is " + zone + ". Write XXX for the offset.");
            }
            requireFit(
                    name,
                    pattern.coverage(),
                    zone != null || pattern.saysUtc(),
                    i < printing ? use : Coverage.Use.FALLBACK);
        }
        return used;
    }

    private DatePattern style(Locale locale, @Nullable ZoneId zone) {
        String style = format.style();
        if (!style.matches("[FLMS-]{2}") || style.equals("--")) {
            throw mistake("the style \"" + style + "\" is not known. Write one of S, M, L, F or - for the date and one"
                    + " for the time, such as \"M-\".");
        }
        FormatStyle date = STYLES.get(style.charAt(0));
        FormatStyle time = STYLES.get(style.charAt(1));
        if (date != null && time != null) {
            // As in Spring, a type takes the half of the style that it can hold.
            date = kind.holds(DateTimePart.TIME) && !kind.holds(DateTimePart.DAY) ? null : date;
            time = kind.holds(DateTimePart.TIME) ? time : null;
        }
        // What a style holds is judged in one locale, so that no client's language can make it a mistake.
        requireFit(
                "the style \"" + style + "\"",
                DatePattern.of(date, time, Locale.US).coverage(),
                zone != null,
                use);
        return DatePattern.of(date, time, locale);
    }

    private void requireFit(String name, Coverage coverage, boolean zoned, Coverage.Use purpose) {
        coverage.misfit(kind, zoned, purpose).ifPresent(problem -> {
            throw mistake(name + " " + problem);
        });
    }

    private ZoneId ownZone() {
        try {
            return Zones.read(format.zone());
        } catch (Refusal refusal) {
            throw mistake("the zone \"" + format.zone() + "\" " + refusal.reason(Locale.ENGLISH));
        }
    }

    private Optional<Locale> ownLocale() {
        if (format.locale().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Locales.known(Locale.forLanguageTag(format.locale().replace('_', '-')))
                .orElseThrow(() -> mistake("the locale \"" + format.locale()
                        + "\" is not known. Write a language tag such as en or de-CH.")));
    }

    private DeclarationException mistake(String problem) {
        return new DeclarationException("In @DateTimeFormat on " + kind.typeName() + ", " + problem);
    }
}
