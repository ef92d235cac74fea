package dev.typebridge.internal.builtin.time.pattern;

import dev.typebridge.internal.builtin.time.kind.DateTimeAssembler;
import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.Dates;
import dev.typebridge.internal.builtin.time.kind.ParsedDateTime;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.kind.TemporalViews;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pattern made ready for one kind, locale and zone. */
public final class CompiledPattern {

    private static final LocalDateTime SAMPLE = LocalDateTime.of(2024, 12, 31, 14, 30, 45, 123_000_000);
    private static final String GMT_OFFSET = "'GMT'xxx";

    private final TemporalKind kind;
    private final @Nullable ZoneId zone;
    private final WeekFields weeks;
    private final Element reader;
    private final @Nullable FixedDate fixed;
    private final boolean printsZone;
    private final boolean printsZoneName;
    private final @Nullable TemporalField shortYear;
    private final Printers printers;
    private final Printers longYearPrinters;

    /** The second is for a zone whose name would not be read back as the same moment. */
    private record Printers(DateTimeFormatter usual, DateTimeFormatter withOffset) {}

    /** @param zone the zone that was set, if any */
    public CompiledPattern(DatePattern pattern, TemporalKind kind, Locale wanted, @Nullable ZoneId zone) {
        // A formatter takes its weeks from its locale, and the British ones are those of ISO 8601.
        Locale locale = pattern.isIsoWeek() ? Locale.UK : wanted;
        this.kind = kind;
        this.zone = pattern.saysUtc() ? ZoneOffset.UTC : zone;
        this.weeks = WeekFields.of(locale);
        this.reader = PatternElements.compile(pattern, locale);
        this.fixed = kind == TemporalKind.LOCAL_DATE ? FixedDate.of(pattern) : null;
        this.printsZone =
                kind.holds(DateTimePart.ZONE) && pattern.coverage().possible().contains(DateTimePart.ZONE);
        this.printsZoneName = printsZone && pattern.has("zv");
        this.shortYear = pattern.tokens().stream()
                .filter(Token::isShortYear)
                .findFirst()
                .map(token -> token.symbol() == 'Y' ? weeks.weekBasedYear() : ChronoField.YEAR)
                .orElse(null);
        this.printers = new Printers(printer(pattern, locale, false, false), printer(pattern, locale, false, true));
        this.longYearPrinters =
                new Printers(printer(pattern, locale, true, false), printer(pattern, locale, true, true));
    }

    private static DateTimeFormatter printer(DatePattern pattern, Locale locale, boolean longYear, boolean offset) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        String padding = "";
        for (Token token : pattern.tokens()) {
            int yearDigits = token.isShortYear() && !longYear ? 2 : Math.max(4, token.count());
            String piece = switch (token.symbol()) {
                case 'y', 'u' -> (pattern.has("G") ? "y" : "u").repeat(yearDigits);
                case 'Y' -> "Y".repeat(yearDigits);
                case 'z', 'v' -> offset ? GMT_OFFSET : "z".repeat(token.count());
                // The word for GMT varies with the locale and the JDK.
                case 'O' -> GMT_OFFSET;
                case 'Z' -> token.count() == 4 ? GMT_OFFSET : token.source();
                default -> token.source();
            };
            if (token.symbol() != 'p') {
                builder.appendPattern(padding + piece);
            }
            padding = token.symbol() == 'p' ? piece : "";
        }
        return builder.toFormatter(locale);
    }

    /** Reads {@linkplain Folding folded} text. Gives null if it has another form, and refuses a value that cannot be. */
    public @Nullable Object read(String folded) {
        Object date = fixed == null ? null : fixed.read(folded);
        return date != null ? date : read(folded, kind);
    }

    @Nullable
    Object read(String folded, TemporalKind as) {
        Budget.charge(1);
        ParseContext reading = new ParseContext(folded);
        if (!reader.read(reading) || !reading.cursor.atEnd()) {
            return null;
        }
        ParsedDateTime parts = Resolver.resolve(reading, weeks);
        if (kind.isLegacy() && kind.isMoment()) {
            parts.fillDate();
        }
        return DateTimeAssembler.of(as, parts, kind.home(zone));
    }

    public String print(Object value) {
        ZoneId home = kind.home(zone);
        if (!printsZone || !kind.isMoment()) {
            TemporalAccessor local = TemporalViews.wallClock(value, home);
            return (printsZoneName
                            ? printersFor(local).withOffset()
                            : printersFor(local).usual())
                    .format(local);
        }
        ZonedDateTime moment = TemporalViews.moment(value, home);
        if (moment.getOffset().getTotalSeconds() % 60 != 0) {
            // Most patterns have no room for the seconds of an offset, which local mean time has.
            moment = moment.withZoneSameInstant(ZoneOffset.UTC);
        }
        Printers chosen = printersFor(moment);
        String text = chosen.usual().format(moment);
        return printsZoneName && !hasOffset(text, moment.getOffset())
                ? chosen.withOffset().format(moment)
                : text;
    }

    /** Prints the last day of a year, which shows where the day stands and where the month. */
    public String example() {
        return printers.usual().format(SAMPLE.atZone(Objects.requireNonNullElse(zone, ZoneOffset.ofHours(1))));
    }

    /** A year that two digits would not bring back is printed whole. */
    private Printers printersFor(TemporalAccessor value) {
        boolean fits = shortYear == null || !value.isSupported(shortYear) || Dates.fitsTwoDigits(value.get(shortYear));
        return fits ? printers : longYearPrinters;
    }

    private boolean hasOffset(String text, ZoneOffset offset) {
        try {
            return read(Folding.fold(text).strip(), TemporalKind.OFFSET_DATE_TIME) instanceof OffsetDateTime moment
                    && moment.getOffset().equals(offset);
        } catch (Refusal refusal) {
            return false;
        }
    }
}
