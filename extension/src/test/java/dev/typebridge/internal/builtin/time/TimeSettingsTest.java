package dev.typebridge.internal.builtin.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSettingsTest {

    private static final Converters PATTERNED = Converters.builder()
            .setting("format.date", "dd/MM/yyyy")
            .setting("format.time", "h.mm a")
            .setting("format.date-time", "dd/MM/yyyy HH:mm")
            .build();
    private static final Converters IN_BERLIN =
            Converters.builder().zone(ZoneId.of("Europe/Berlin")).build();

    @Retention(RetentionPolicy.RUNTIME)
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    @interface GermanDate {}

    record Person(@GermanDate LocalDate born) {}

    @Test
    void theGlobalPatternsPrintAndParseInEveryLocale() {
        Converters converters = PATTERNED.withLocale(Locale.CHINA);

        assertThat(converters.convert("01/02/2024", LocalDate.class)).isEqualTo("2024-02-01");
        assertThat(converters.convert(LocalDate.of(2024, 2, 1), String.class)).isEqualTo("01/02/2024");
        assertThat(converters.convert(java.sql.Date.valueOf("2024-02-01"), String.class))
                .isEqualTo("01/02/2024");
        assertThat(converters.convert(LocalTime.of(15, 30), String.class)).isEqualTo("3.30 PM");
        assertThat(converters.convert("01/02/2024 15:30", LocalDateTime.class)).isEqualTo("2024-02-01T15:30");
    }

    @Test
    void isoIsStillRead() {
        assertThat(PATTERNED.convert("2024-02-01", LocalDate.class)).isEqualTo("2024-02-01");
        assertThat(PATTERNED.convert("2024-02-01T10:00:00Z", Date.class))
                .isEqualTo(Instant.parse("2024-02-01T10:00:00Z"));
    }

    @Test
    void aDateIsReadByThePatternOfADayAsWell() {
        assertThat(PATTERNED.withZone(ZoneOffset.UTC).convert("01/02/2024", Date.class))
                .isEqualTo(Instant.parse("2024-02-01T00:00:00Z"));
    }

    @Test
    void anInstantStaysWithIsoUntilThereIsAZoneForThePattern() {
        assertThat(PATTERNED.convert(Instant.EPOCH, String.class)).isEqualTo("1970-01-01T00:00:00Z");
        assertThat(PATTERNED.withZone(ZoneOffset.ofHours(1)).convert(Instant.EPOCH, String.class))
                .isEqualTo("01/01/1970 01:00");
    }

    @ParameterizedTest
    @CsvSource({"12/31/2024, month from 1 to 12", "soon, the form dd/MM/yyyy", "2024-02-30, has 29 days"})
    void aRefusalFollowsTheGlobalPattern(String text, String reason) {
        assertThatExceptionOfType(ConversionException.class)
                .isThrownBy(() -> PATTERNED.convert(text, LocalDate.class))
                .withMessageContaining(reason);
    }

    @Test
    void anAnnotationWinsOverTheSettingAlsoAsAMetaAnnotation() {
        TypeRef<?> born = TypeRef.of(Person.class.getRecordComponents()[0]);

        assertThat(PATTERNED.print(LocalDate.of(2024, 2, 1), born)).isEqualTo("01.02.2024");
    }

    @Test
    void allBadPatternsAreReportedTogether() {
        Converters.Builder builder = Converters.builder()
                .setting("format.date", "yyyy-dd-MM")
                .setting("format.time", "hh:mm")
                .setting("format.date-time", "dd.MM.yyyy");

        assertThatExceptionOfType(DeclarationException.class)
                .isThrownBy(builder::build)
                .withMessageContainingAll(
                        "3 problems", "would misread ISO", "Write \"HH:mm\"", "format.date-time", "no time of day");
    }

    @Test
    void aZoneThatIsSetStandsInForAMissingOffset() {
        assertThat(IN_BERLIN.convert("2024-07-01T12:00", Instant.class)).isEqualTo("2024-07-01T10:00:00Z");
        assertThat(IN_BERLIN.convert("2024-07-01T12:00", OffsetDateTime.class)).hasToString("2024-07-01T12:00+02:00");
        assertThat(IN_BERLIN.convert("2024-07-01", Calendar.class).getTimeZone().getID())
                .isEqualTo("Europe/Berlin");
    }

    @ParameterizedTest
    @CsvSource({"2024-03-31 02:30, invalid", "2024-10-27 02:30, ambiguous"})
    void aTimeThatTheClocksSkipOrRepeatIsRefused(String text, String code) {
        assertThat(catchThrowableOfType(ConversionException.class, () -> IN_BERLIN.convert(text, Date.class))
                        .code())
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"Asia/Shanghai, CST, 04:00", "America/Chicago, CST, 18:00", "Asia/Kolkata, IST, 06:30"})
    void aSharedAbbreviationMeansTheZoneThatIsSet(ZoneId zone, String name, String utc) {
        assertThat(IN_BERLIN.withZone(zone).convert("Mon Jan 01 12:00:00 " + name + " 2024", Date.class))
                .isEqualTo(Instant.parse("2024-01-01T" + utc + ":00Z"));
    }

    @Test
    void twoDigitYearsReachTwentyYearsAhead() {
        TypeRef<Year> type = Samples.pattern(Year.class, "yy");
        Year now;
        List<Integer> digits;
        // Once more if the year has changed meanwhile.
        do {
            now = Year.now(ZoneOffset.UTC);
            digits = Stream.of(-80L, -79L, 20L, 21L)
                    .map(now::plusYears)
                    .map(year -> IN_BERLIN.print(year, type).length())
                    .toList();
        } while (!now.equals(Year.now(ZoneOffset.UTC)));

        assertThat(digits).containsExactly(4, 2, 2, 4);
    }

    @Test
    void aReasonNamesTheMonthInTheReadersLanguage() {
        ConversionException refusal =
                catchThrowableOfType(ConversionException.class, () -> IN_BERLIN.convert("2024-02-30", LocalDate.class));

        assertThat(refusal.reason(Locale.GERMAN)).isEqualTo("Februar 2024 hat 29 Tage");
    }
}
