package dev.typebridge.joda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.DurationFormat;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;
import org.joda.time.Instant;
import org.joda.time.LocalDate;
import org.joda.time.LocalDateTime;
import org.joda.time.LocalTime;
import org.joda.time.ReadableInstant;
import org.joda.time.chrono.BuddhistChronology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JodaTest {

    private static final Converters CONVERTERS = Converters.defaults();
    private static final DateTimeZone BERLIN = DateTimeZone.forID("Europe/Berlin");

    static Stream<Arguments> twins() {
        return Stream.of(
                Arguments.of(new LocalDate(2024, 3, 9), java.time.LocalDate.of(2024, 3, 9)),
                Arguments.of(new LocalDate(1500, 3, 1), java.time.LocalDate.of(1500, 3, 1)),
                Arguments.of(new LocalTime(14, 30, 5, 120), java.time.LocalTime.parse("14:30:05.120")),
                Arguments.of(
                        new LocalDateTime(1969, 3, 9, 14, 30, 0, 1),
                        java.time.LocalDateTime.parse("1969-03-09T14:30:00.001")),
                Arguments.of(new org.joda.time.YearMonth(2024, 3), java.time.YearMonth.of(2024, 3)),
                Arguments.of(new org.joda.time.MonthDay(2, 29), java.time.MonthDay.of(2, 29)),
                Arguments.of(org.joda.time.Duration.millis(90_500), java.time.Duration.ofMillis(90_500)),
                Arguments.of(Instant.ofEpochMilli(1_000), java.time.Instant.ofEpochSecond(1)),
                Arguments.of(
                        new DateTime(2024, 3, 9, 14, 30, DateTimeZone.UTC), ZonedDateTime.parse("2024-03-09T14:30Z")),
                Arguments.of(
                        new DateTime(2024, 3, 9, 14, 30, DateTimeZone.forOffsetHoursMinutes(5, 30)),
                        ZonedDateTime.parse("2024-03-09T14:30+05:30")),
                Arguments.of(
                        new DateTime(2024, 10, 27, 2, 30, BERLIN).withLaterOffsetAtOverlap(),
                        ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Berlin]")));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void convertsToAndFromJavaTimeAndText(Object joda, Object twin) {
        assertThat(CONVERTERS.convert(joda, twin.getClass())).isEqualTo(twin);
        assertThat(CONVERTERS.convert(twin, joda.getClass())).isEqualTo(joda);
        assertThat(CONVERTERS.convert(joda, String.class)).isEqualTo(CONVERTERS.convert(twin, String.class));
        assertThat(CONVERTERS.convert(CONVERTERS.convert(joda, String.class), joda.getClass()))
                .isEqualTo(joda);
        assertThat(CONVERTERS.convert(joda.toString(), joda.getClass()).toString())
                .isEqualTo(joda.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "org.joda.time.LocalDate, 2024-02-30, invalid",
        "org.joda.time.LocalDate, 03/04/2024, ambiguous",
        "org.joda.time.LocalDate, +999999999-01-01, out-of-range",
        "org.joda.time.YearMonth, 2024, invalid",
        "org.joda.time.Duration, PT0.0001S, lossy",
        "org.joda.time.Duration, PT9000000000000000000S, out-of-range",
        "org.joda.time.DateTimeZone, Mars/Olympus, invalid",
        "org.joda.time.LocalTime, 14:30:00.0001, lossy",
        "org.joda.time.LocalDateTime, 2024-03-09T14:30:00.000000001, lossy",
        "org.joda.time.DateTime, 2024-03-09T14:30:00.0001Z, lossy"
    })
    void refusesWhatItCannotHold(Class<?> type, String text, String code) {
        assertThatThrownBy(() -> CONVERTERS.convert(text, type))
                .isInstanceOfSatisfying(
                        ConversionException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    @Test
    void convertsToRelatedTypes() {
        DateTime moment = new DateTime(2024, 3, 9, 0, 30, BERLIN);

        assertThat(CONVERTERS.convert(moment, LocalDate.class)).isEqualTo(new LocalDate(2024, 3, 9));
        assertThat(CONVERTERS.convert(moment, Date.class)).isEqualTo(moment.toDate());
        assertThat(CONVERTERS.convert(moment, OffsetDateTime.class)).isEqualTo("2024-03-09T00:30+01:00");
        assertThat(CONVERTERS.convert(moment, Object.class)).isSameAs(moment);
        assertThat(CONVERTERS.canConvert(LocalTime.class, LocalDate.class)).isFalse();
    }

    @Test
    void anotherChronologyKeepsItsDay() {
        assertThat(CONVERTERS.convert(new LocalDate(2567, 3, 9, BuddhistChronology.getInstanceUTC()), String.class))
                .isEqualTo("2024-03-09");
    }

    record Booking(
            @DateTimeFormat(pattern = "dd.MM.yyyy") List<LocalDate> days,
            @DateTimeFormat(pattern = "HH.mm") LocalTime at,

            @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm", zone = "Europe/Berlin")
            DateTime made,

            Optional<LocalDateTime> until) {}

    @Test
    void takesFormatAnnotationsInBothDirections() {
        Binder binder = Binder.of(CONVERTERS);
        Booking booking = binder.bind(
                        Map.of(
                                "days",
                                "09.03.2024,10.03.2024",
                                "at",
                                "14.30",
                                "made",
                                "01.07.2024 08:00",
                                "until",
                                " "),
                        Booking.class)
                .value();

        assertThat(booking)
                .isEqualTo(new Booking(
                        List.of(new LocalDate(2024, 3, 9), new LocalDate(2024, 3, 10)),
                        new LocalTime(14, 30),
                        new DateTime(2024, 7, 1, 8, 0, BERLIN),
                        Optional.empty()));
        assertThat(binder.flatten(booking)).containsValues("10.03.2024", "14.30", "01.07.2024 08:00");
    }

    @Test
    void followsTheGlobalPatternAndZone() {
        Converters converters = Converters.builder()
                .setting("format.date", "dd.MM.yyyy")
                .zone(ZoneId.of("Europe/Berlin"))
                .build();

        assertThat(converters.convert(new LocalDate(2024, 3, 9), String.class)).isEqualTo("09.03.2024");
        assertThat(converters.convert("2024-03-09T14:30", DateTime.class))
                .isEqualTo(new DateTime(2024, 3, 9, 14, 30, BERLIN));
    }

    @Test
    void aPatternThatCannotFillTheTypeIsAMistakeInCode() {
        assertThatThrownBy(() -> CONVERTERS.converter(
                        TypeRef.of(String.class), new TypeRef<@DateTimeFormat(pattern = "HH:mm") LocalDate>() {}))
                .isInstanceOf(DeclarationException.class);
    }

    @Test
    void convertsZonesAndFormattedDurations() {
        assertThat(CONVERTERS.convert("Europe/Berlin", DateTimeZone.class)).isEqualTo(BERLIN);
        assertThat(CONVERTERS.convert("UTC+01:00", DateTimeZone.class)).isEqualTo(DateTimeZone.forOffsetHours(1));
        assertThat(CONVERTERS.convert(BERLIN, ZoneId.class)).isEqualTo(ZoneId.of("Europe/Berlin"));
        assertThat(CONVERTERS.convert(BERLIN, String.class)).isEqualTo("Europe/Berlin");
        assertThat(CONVERTERS.convert(
                        "90",
                        new TypeRef<
                                org.joda.time.@DurationFormat(defaultUnit = DurationFormat.Unit.SECONDS)
                                Duration>() {}))
                .isEqualTo(org.joda.time.Duration.standardSeconds(90));
    }

    static Stream<Arguments> partialFormats() {
        TypeRef<DateTime> day = new TypeRef<@DateTimeFormat(pattern = "dd.MM.yyyy") DateTime>() {};
        return Stream.of(
                Arguments.of(day, "09.03.2024", "2024-03-09T00:00"),
                Arguments.of(day, "01.03.1500", "1500-03-01T00:00"),
                Arguments.of(day, "01.03.1850", "1850-03-01T00:00"),
                Arguments.of(
                        new TypeRef<@DateTimeFormat(pattern = "dd.MM.yyyy HH:mm") DateTime>() {},
                        "09.03.2024 14:30",
                        "2024-03-09T14:30"),
                Arguments.of(
                        new TypeRef<@DateTimeFormat(pattern = "yyyy-MM") DateTime>() {}, "2024-03", "2024-03-01T00:00"),
                Arguments.of(
                        new TypeRef<@DateTimeFormat(iso = DateTimeFormat.ISO.DATE) DateTime>() {},
                        "2024-03-09",
                        "2024-03-09T00:00"),
                Arguments.of(
                        new TypeRef<@DateTimeFormat(style = "M-") DateTime>() {}, "Mar 9, 2024", "2024-03-09T00:00"),
                Arguments.of(
                        new TypeRef<@DateTimeFormat(pattern = "dd.MM.yyyy") Instant>() {},
                        "09.03.2024",
                        "2024-03-09T00:00"));
    }

    @ParameterizedTest
    @MethodSource("partialFormats")
    void aFormatWithoutTimeOrZoneMeansWhatItDoesOnADate(TypeRef<ReadableInstant> type, String text, String local) {
        ZoneId tokyo = ZoneId.of("Asia/Tokyo");
        Map.of(CONVERTERS, ZoneId.systemDefault(), CONVERTERS.withZone(tokyo), tokyo)
                .forEach((converters, zone) -> {
                    ReadableInstant moment = converters.convert(text, type);
                    assertThat(java.time.Instant.ofEpochMilli(moment.getMillis())
                                    .atZone(zone)
                                    .toLocalDateTime())
                            .isEqualTo(local);
                    assertThat(converters.print(moment, type)).isEqualTo(text);
                });
    }

    @Test
    void aFormatWithoutZonePrintsWhatReadsBackAsTheSameMoment() {
        TypeRef<DateTime> type = new TypeRef<@DateTimeFormat(pattern = "dd.MM.yyyy HH:mm") DateTime>() {};
        DateTime moment = new DateTime(2024, 3, 9, 14, 30, DateTimeZone.forOffsetHoursMinutes(11, 11));
        assertThat(CONVERTERS.convert(CONVERTERS.print(moment, type), type).getMillis())
                .isEqualTo(moment.getMillis());
    }

    @Test
    void aDayStartsInTheAnnotationsZoneEvenWhereMidnightIsSkipped() {
        TypeRef<DateTime> type =
                new TypeRef<@DateTimeFormat(pattern = "dd.MM.yyyy", zone = "America/Sao_Paulo") DateTime>() {};
        assertThat(CONVERTERS.convert("04.11.2018", type))
                .isEqualTo(new DateTime(2018, 11, 4, 1, 0, DateTimeZone.forID("America/Sao_Paulo")));
    }

    @Test
    void messagesNameTheDeclaredType() {
        List<Runnable> mistakes = List.of(
                () -> CONVERTERS.convert("soon", DateTime.class),
                () -> CONVERTERS.convert("soon", DateTime[].class),
                () -> CONVERTERS.convert("soon", new TypeRef<@DateTimeFormat(pattern = "dd.MM.yyyy") DateTime>() {}),
                () -> CONVERTERS.convert("9", new TypeRef<@DateTimeFormat(pattern = "dd") DateTime>() {}),
                () -> CONVERTERS.convert(new LocalTime(1, 2), DateTime.class),
                () -> CONVERTERS.convert(new DateTime(0), java.util.UUID.class));
        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatThrownBy(mistake::run)
                        .hasMessageContaining(" DateTime")
                        .hasMessageNotContainingAny("ZonedDateTime", "Calendar"));
    }

    @Test
    void aZoneDoesNotBecomeThePresentMoment() {
        assertThat(List.<Class<?>>of(
                        DateTime.class,
                        org.joda.time.LocalDate.class,
                        org.joda.time.LocalTime.class,
                        org.joda.time.MutableDateTime.class,
                        org.joda.time.YearMonth.class))
                .noneMatch(type -> CONVERTERS.canConvert(BERLIN.getClass(), type))
                .noneMatch(type -> CONVERTERS.canConvert(DateTimeZone.class, type))
                .noneMatch(type -> CONVERTERS.canConvert(org.joda.time.chrono.ISOChronology.class, type));
    }
}
