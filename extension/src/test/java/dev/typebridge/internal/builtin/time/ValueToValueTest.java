package dev.typebridge.internal.builtin.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.DurationFormat;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValueToValueTest {

    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final Converters UNZONED = Converters.builder().build();
    private static final Converters IN_TOKYO = UNZONED.withZone(TOKYO);
    private static final ZonedDateTime PARIS = ZonedDateTime.parse("2024-03-09T20:30+01:00[Europe/Paris]");
    private static final Instant INSTANT = PARIS.toInstant();
    private static final LocalDate DAY = PARIS.toLocalDate();

    static Stream<Arguments> conversions() {
        Calendar calendar = GregorianCalendar.from(PARIS);
        Calendar buddhist = Calendar.getInstance(calendar.getTimeZone(), Locale.forLanguageTag("th-TH-u-ca-buddhist"));
        buddhist.setTimeInMillis(INSTANT.toEpochMilli());
        return Stream.of(
                arguments(PARIS, DAY),
                arguments(PARIS, PARIS.toLocalTime()),
                arguments(PARIS, PARIS.toLocalDateTime()),
                arguments(PARIS, PARIS.toOffsetDateTime()),
                arguments(PARIS, PARIS.toOffsetDateTime().toOffsetTime()),
                arguments(PARIS, INSTANT),
                arguments(PARIS, calendar),
                arguments(PARIS.toOffsetDateTime(), DAY),
                arguments(PARIS.toOffsetDateTime(), PARIS.withFixedOffsetZone()),
                arguments(PARIS.toLocalDateTime(), DAY),
                arguments(PARIS.toLocalDateTime(), PARIS.withZoneSameLocal(TOKYO)),
                arguments(PARIS.toLocalDateTime(), Time.valueOf("20:30:00")),
                arguments(DAY, DAY.atStartOfDay()),
                arguments(DAY, Date.from(DAY.atStartOfDay(TOKYO).toInstant())),
                arguments(DAY, YearMonth.of(2024, 3)),
                arguments(DAY, DayOfWeek.SATURDAY),
                arguments(calendar, PARIS),
                arguments(calendar, PARIS.toLocalDateTime()),
                arguments(calendar, Date.from(INSTANT)),
                arguments(calendar, INSTANT.toEpochMilli()),
                arguments(buddhist, DAY),
                arguments(INSTANT, DAY.plusDays(1)),
                arguments(INSTANT, INSTANT.toEpochMilli()),
                arguments(INSTANT.plusNanos(1), Timestamp.from(INSTANT.plusNanos(1))),
                arguments(Timestamp.from(INSTANT.plusNanos(1)), INSTANT.plusNanos(1)),
                arguments(INSTANT.toEpochMilli(), INSTANT),
                arguments(INSTANT.toEpochMilli(), Date.from(INSTANT)),
                arguments(INSTANT.toEpochMilli(), new java.sql.Date(INSTANT.toEpochMilli())),
                arguments(Date.from(INSTANT), INSTANT.atZone(TOKYO)),
                arguments(Date.from(INSTANT), java.sql.Date.valueOf("2024-03-10")),
                arguments(java.sql.Date.valueOf(DAY), DAY),
                arguments(java.sql.Date.valueOf(DAY), java.sql.Date.valueOf(DAY).getTime()),
                arguments(Time.valueOf("20:30:00"), PARIS.toLocalTime()),
                arguments(LocalDate.of(1500, 3, 1), java.sql.Date.valueOf("1500-03-01")),
                arguments(java.sql.Date.valueOf("0001-01-01"), LocalDate.of(1, 1, 1)),
                arguments(1, Month.JANUARY),
                arguments(Month.JANUARY, 1L),
                arguments(7L, DayOfWeek.SUNDAY),
                arguments(2024, Year.of(2024)));
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void aValueBecomesAnotherType(Object source, Object expected) {
        assertThat((Object) IN_TOKYO.convert(source, expected.getClass())).isEqualTo(expected);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(INSTANT.plusNanos(1_000), Date.class, "lossy"),
                arguments(INSTANT.plusNanos(1_000), long.class, "lossy"),
                arguments(PARIS.plusNanos(1_000), Calendar.class, "lossy"),
                arguments(Instant.MAX, Timestamp.class, "out-of-range"),
                arguments(Instant.MAX, ZonedDateTime.class, "out-of-range"),
                arguments(INSTANT, LocalDate.class, "ambiguous"),
                arguments(INSTANT.toEpochMilli(), LocalDate.class, "ambiguous"),
                arguments(DAY, Long.class, "ambiguous"),
                arguments(PARIS.toLocalDateTime(), Instant.class, "ambiguous"),
                arguments(LocalDate.of(1582, 10, 10), java.sql.Date.class, "out-of-range"),
                arguments(java.sql.Date.valueOf("1500-02-29"), LocalDate.class, "out-of-range"),
                arguments(TOKYO, ZoneOffset.class, "ambiguous"),
                arguments(0, Month.class, "out-of-range"),
                arguments(1.5, Month.class, "lossy"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatWouldBeGuessedOrLostIsRefused(Object source, Class<?> target, String code) {
        assertThat(catchThrowableOfType(ConversionException.class, () -> UNZONED.convert(source, target))
                        .code())
                .isEqualTo(code);
    }

    @Test
    void millisecondsAreALocalDayInTheZoneThatIsSet() {
        LocalDateTime local = LocalDateTime.ofInstant(INSTANT, TOKYO);

        assertThat(IN_TOKYO.convert(INSTANT.toEpochMilli(), LocalDateTime.class))
                .isEqualTo(local);
        assertThat(IN_TOKYO.convert(INSTANT.toEpochMilli(), LocalDate.class)).isEqualTo(local.toLocalDate());
        assertThat(IN_TOKYO.convert(local, long.class)).isEqualTo(INSTANT.toEpochMilli());
        assertThat(IN_TOKYO.convert(LocalDate.EPOCH, long.class)).isEqualTo(-9 * 3_600_000L);
        assertThat(IN_TOKYO.tryConvert(20_240_201L, LocalDate.class)).isEmpty();
    }

    @Test
    void thereIsNoConverterWhereTheSourceSaysTooLittle() {
        assertThat(IN_TOKYO.canConvert(LocalTime.class, Date.class)).isFalse();
        assertThat(IN_TOKYO.canConvert(LocalDate.class, LocalTime.class)).isFalse();
        assertThat(IN_TOKYO.canConvert(YearMonth.class, LocalDate.class)).isFalse();
        assertThat(IN_TOKYO.canConvert(Long.class, LocalTime.class)).isFalse();
    }

    @Test
    void zonesKeepTheirOffsetWhereTheJdkWouldAnswerGmt() {
        assertThat(UNZONED.convert(ZoneId.of("UTC+01:00"), TimeZone.class).getRawOffset())
                .isEqualTo(3_600_000);
        assertThat(UNZONED.convert(ZoneOffset.ofTotalSeconds(3_630), TimeZone.class)
                        .getRawOffset())
                .isEqualTo(3_630_000);
        assertThat(UNZONED.convert(TimeZone.getTimeZone(TOKYO), ZoneId.class)).isEqualTo(TOKYO);
    }

    @Test
    void aNumberCountsWhatTheAnnotationSays() {
        TypeRef<Instant> seconds = new TypeRef<@DateTimeFormat(epoch = DateTimeFormat.Epoch.SECONDS) Instant>() {};
        TypeRef<Duration> minutes =
                new TypeRef<@DurationFormat(defaultUnit = DurationFormat.Unit.MINUTES) Duration>() {};

        assertThat(UNZONED.convert(INSTANT.getEpochSecond(), seconds)).isEqualTo(INSTANT);
        assertThat(UNZONED.converter(seconds, TypeRef.of(Long.class)).convert(INSTANT))
                .isEqualTo(INSTANT.getEpochSecond());
        assertThat(UNZONED.convert(1.5, minutes)).isEqualTo(Duration.ofSeconds(90));
    }
}
