package dev.typebridge.internal.builtin.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.DurationFormat;
import java.lang.reflect.RecordComponent;
import java.sql.Time;
import java.sql.Timestamp;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PrintThenParseTest {

    private static final Converters CONVERTERS =
            Converters.builder().zone(ZoneOffset.UTC).build();

    private static final List<TypeRef<LocalDateTime>> LOCAL_FORMS = Stream.concat(
                    Stream.of("SM", "MM", "LM", "FM")
                            .map(style -> Samples.formatted(LocalDateTime.class, Map.of("style", style))),
                    Stream.of(
                                    "EEE d MMM yy hh:mm:ss a",
                                    "EEEE, LLLL d, y G, K:mm:ss B",
                                    "YYYY-ww-e kk.mm.ss",
                                    "yyDDDHHmmss",
                                    "QQQ d.MMM.uuuu H:m:s")
                            .map(pattern -> Samples.pattern(LocalDateTime.class, pattern)))
            .toList();

    private static final List<TypeRef<Instant>> MOMENT_FORMS = List.of(
            Samples.pattern(Instant.class, "yyyy-MM-dd'T'HH:mm:ss.SSSSSSSSSX"),
            Samples.pattern(Instant.class, "yyyyMMddHHmmssnnnnnnnnn O"),
            Samples.formatted(Instant.class, Map.of("iso", DateTimeFormat.ISO.DATE_TIME)),
            Samples.formatted(Instant.class, Map.of("epoch", DateTimeFormat.Epoch.SECONDS)),
            Samples.formatted(Instant.class, Map.of("epoch", DateTimeFormat.Epoch.MILLISECONDS)));

    private static final List<TypeRef<ZonedDateTime>> NAMED_ZONE_FORMS = List.of(
            Samples.formatted(ZonedDateTime.class, Map.of("style", "LL")),
            Samples.formatted(ZonedDateTime.class, Map.of("style", "FF")));

    private static final TypeRef<Date> DAY = Samples.pattern(Date.class, "dd.MM.yyyy");

    @Provide
    Arbitrary<ZonedDateTime> moments() {
        return Samples.moments();
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of(Samples.locales());
    }

    @Property(seed = "1", tries = 500)
    void everyTypeReadsWhatItPrints(@ForAll("moments") ZonedDateTime moment) {
        Stream.of(
                        moment,
                        moment.toInstant(),
                        moment.toOffsetDateTime(),
                        moment.toOffsetDateTime().toOffsetTime(),
                        moment.toLocalDateTime(),
                        moment.toLocalDate(),
                        moment.toLocalTime(),
                        Year.from(moment),
                        YearMonth.from(moment),
                        MonthDay.from(moment),
                        moment.getMonth(),
                        moment.getDayOfWeek(),
                        moment.getOffset(),
                        Date.from(moment.toInstant()),
                        Timestamp.from(moment.toInstant()),
                        java.sql.Date.valueOf(moment.toLocalDate()),
                        Time.valueOf(moment.toLocalTime()))
                .forEach(value -> assertComesBack(CONVERTERS, value, TypeRef.of(value.getClass())));
        assertComesBack(CONVERTERS, moment.getZone(), TypeRef.of(ZoneId.class));
        assertComesBack(CONVERTERS, CONVERTERS.convert(moment.getZone(), TimeZone.class), TypeRef.of(TimeZone.class));
    }

    @Property(seed = "2", tries = 300)
    void aCalendarComesBackWithItsInstantAndItsOffset(@ForAll("moments") ZonedDateTime moment) {
        ZonedDateTime millis = moment.withNano(moment.getNano() / 1_000_000 * 1_000_000);
        String text = CONVERTERS.convert(CONVERTERS.convert(millis, Calendar.class), String.class);

        assertThat(CONVERTERS
                        .convert(text, GregorianCalendar.class)
                        .toZonedDateTime()
                        .toOffsetDateTime()
                        .toString())
                .isEqualTo(millis.toOffsetDateTime().toString());
    }

    @Test
    void theEndsOfEachRangeComeBack() {
        Stream.of(
                        Instant.MIN,
                        Instant.MAX,
                        LocalDate.MIN,
                        LocalDate.MAX,
                        LocalDateTime.MIN,
                        LocalDateTime.MAX,
                        OffsetDateTime.MIN,
                        OffsetDateTime.MAX,
                        OffsetTime.MIN,
                        OffsetTime.MAX,
                        Year.of(Year.MIN_VALUE),
                        Year.of(0),
                        YearMonth.of(10_000, 1),
                        new Date(Long.MAX_VALUE),
                        new Date(Long.MIN_VALUE),
                        Duration.ofSeconds(Long.MIN_VALUE),
                        Duration.ofSeconds(Long.MAX_VALUE, 999_999_999))
                .forEach(value -> assertComesBack(CONVERTERS, value, TypeRef.of(value.getClass())));
    }

    @Property(seed = "3", tries = 40)
    void stylesAndPatternsReadWhatTheyPrintInAnyLocale(
            @ForAll("moments") ZonedDateTime moment, @ForAll("locales") Locale locale) {
        LocalDateTime value = moment.toLocalDateTime().withNano(0);
        LOCAL_FORMS.forEach(type -> assertComesBack(CONVERTERS.withLocale(locale), value, type));
    }

    @Property(seed = "4", tries = 300)
    void theFormsOfAMomentReadWhatTheyPrintInAnyZone(@ForAll("moments") ZonedDateTime moment) {
        MOMENT_FORMS.forEach(type -> assertComesBack(CONVERTERS.withZone(moment.getZone()), moment.toInstant(), type));
    }

    @Property(seed = "5", tries = 300)
    void aZonesNameBringsBackTheSameInstant(@ForAll("moments") ZonedDateTime moment, @ForAll boolean german) {
        Converters converters = CONVERTERS.withLocale(german ? Locale.GERMANY : Locale.US);
        ZonedDateTime value = moment.withNano(0);
        for (TypeRef<ZonedDateTime> type : NAMED_ZONE_FORMS) {
            String text = converters.print(value, type);
            assertThat(converters.convert(text, type).toInstant()).as(text).isEqualTo(value.toInstant());
        }
    }

    @Property(seed = "6", tries = 300)
    void aDayReadAsADateIsTheDayThatSimpleDateFormatShows(@ForAll("moments") ZonedDateTime moment) {
        Converters converters = CONVERTERS.withZone(moment.getZone());
        SimpleDateFormat jdk = new SimpleDateFormat("dd.MM.yyyy", Locale.US);
        jdk.setTimeZone(converters.convert(moment.getZone(), TimeZone.class));
        String text = DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.US).format(moment);

        Date date = converters.convert(text, DAY);

        assertThat(jdk.format(date)).isEqualTo(text);
        assertThat(converters.print(date, DAY)).isEqualTo(text);
    }

    @Test
    void theTextOfDateToStringIsReadInTheZoneThatPrintedIt() {
        SimpleDateFormat toString = new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz yyyy", Locale.US);
        for (String id : ZoneId.getAvailableZoneIds()) {
            toString.setTimeZone(TimeZone.getTimeZone(id));
            for (String instant : List.of("2024-01-15T10:00:00Z", "2024-07-15T10:00:00Z")) {
                String text = toString.format(Date.from(Instant.parse(instant)));
                // JDK 25 prints some zones as GMT with an offset that they did not have on that date.
                if (text.contains("GMT")) {
                    continue;
                }
                assertThat(CONVERTERS.withZone(ZoneId.of(id)).tryConvert(text, Date.class))
                        .as("%s in %s", text, id)
                        .contains(Date.from(Instant.parse(instant)));
            }
        }
    }

    @Property(seed = "7", tries = 300)
    void amountsReadWhatTheyPrint(@ForAll long seconds, @ForAll int first, @ForAll int second, @ForAll int third) {
        assertComesBack(CONVERTERS, Period.of(first, second, third), TypeRef.of(Period.class));
        Duration duration = Duration.ofSeconds(seconds, Math.floorMod(first, 1_000_000_000));
        for (RecordComponent style : Styles.class.getRecordComponents()) {
            assertComesBack(CONVERTERS, duration, TypeRef.of(style));
        }
    }

    record Styles(
            Duration plain,

            @DurationFormat(style = DurationFormat.Style.SIMPLE, defaultUnit = DurationFormat.Unit.HOURS)
            Duration simple,

            @DurationFormat(style = DurationFormat.Style.COMPOSITE)
            Duration composite) {}

    private static void assertComesBack(Converters converters, Object value, TypeRef<?> type) {
        String text = converters.print(value, type);
        assertThat((Object) converters.convert(text, type))
                .as("%s %s", type.annotations(), text)
                .isEqualTo(value);
    }
}
