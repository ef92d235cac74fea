package dev.typebridge.internal.builtin.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyTextTest {

    private static final Converters CONVERTERS = Converters.builder().build();

    private static final Map<Class<?>, Function<String, ?>> JDK = Map.of(
            LocalDate.class, LocalDate::parse,
            LocalTime.class, LocalTime::parse,
            LocalDateTime.class, LocalDateTime::parse,
            OffsetTime.class, OffsetTime::parse,
            OffsetDateTime.class, OffsetDateTime::parse,
            ZonedDateTime.class, ZonedDateTime::parse,
            Instant.class, Instant::parse,
            YearMonth.class, YearMonth::parse,
            Period.class, Period::parse,
            Duration.class, Duration::parse);

    private static final List<TypeRef<?>> TYPES = Stream.<TypeRef<?>>concat(
                    Stream.concat(
                                    JDK.keySet().stream(),
                                    Stream.of(
                                            Year.class,
                                            Month.class,
                                            DayOfWeek.class,
                                            MonthDay.class,
                                            ZoneId.class,
                                            ZoneOffset.class,
                                            TimeZone.class,
                                            Date.class,
                                            Calendar.class,
                                            java.sql.Date.class,
                                            Time.class,
                                            Timestamp.class))
                            .map(type -> TypeRef.of(type)),
                    Stream.of(
                            Samples.pattern(Date.class, "yy-MM-dd['T'HH:mm[:ss[.SSS]][XXX]]"),
                            Samples.pattern(LocalDate.class, "yyyy[-MM][-dd]"),
                            Samples.pattern(OffsetTime.class, "HH:mm[XXX]"),
                            Samples.pattern(Date.class, "EEE MMM dd HH:mm:ss z yyyy"),
                            Samples.formatted(Date.class, Map.of("iso", DateTimeFormat.ISO.TIME)),
                            Samples.formatted(Instant.class, Map.of("epoch", DateTimeFormat.Epoch.SECONDS))))
            .toList();

    /** Sound texts with up to three slips each, which reach much further into a parser than noise does. */
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> sound = Samples.moments()
                .flatMap(moment -> Arbitraries.of(Stream.of(
                                moment,
                                moment.toInstant(),
                                moment.toOffsetDateTime(),
                                moment.toLocalDateTime(),
                                moment.toLocalDate(),
                                moment.toLocalTime(),
                                moment.toOffsetDateTime().toOffsetTime(),
                                YearMonth.from(moment),
                                MonthDay.from(moment),
                                moment.getZone(),
                                moment.toEpochSecond(),
                                Duration.ofSeconds(moment.toEpochSecond() % 100_000, moment.getNano()),
                                Period.between(LocalDate.EPOCH, moment.toLocalDate()),
                                DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss 'CET' yyyy", Locale.US)
                                        .format(moment),
                                DateTimeFormatter.ofPattern("MMMM d, yyyy h:mm a", Locale.US)
                                        .format(moment),
                                DateTimeFormatter.ofPattern("yyyy年M月d日 H时m分", Locale.US)
                                        .format(moment))
                        .map(Object::toString)
                        .toList()));
        return Combinators.combine(sound, Arbitraries.randomValue(Random::nextLong))
                .as((text, seed) -> slip(text, new Random(seed)));
    }

    private static String slip(String text, Random random) {
        String keys = "00112399-+:., TZ/[](hm٣\u0301\uD83D";
        StringBuilder slipped = new StringBuilder(text);
        for (int slips = random.nextInt(4); slips > 0 && !slipped.isEmpty(); slips--) {
            int at = random.nextInt(slipped.length());
            String key = String.valueOf(keys.charAt(random.nextInt(keys.length())));
            switch (random.nextInt(5)) {
                case 0 -> slipped.deleteCharAt(at);
                case 1 -> slipped.insert(at, key.repeat(random.nextInt(8) == 0 ? 12 : 1));
                case 2 -> slipped.setLength(at);
                default -> slipped.replace(at, at + 1, key);
            }
        }
        return slipped.toString();
    }

    @Property(seed = "1", tries = 2_000)
    void noTextRaisesAnythingButARefusalThatNamesItsCause(@ForAll("texts") String text) {
        for (TypeRef<?> type : TYPES) {
            Throwable thrown = catchThrowable(() -> CONVERTERS.convert(text, type));
            if (thrown != null) {
                assertThat(thrown)
                        .as("%s as %s", text, type)
                        .isInstanceOf(ConversionException.class)
                        .hasNoCause();
                assertThat(((ConversionException) thrown).reason(Locale.CHINESE))
                        .isNotBlank();
            }
        }
    }

    @Property(seed = "2", tries = 3_000)
    void whatTheJdkReadsIsReadAlike(@ForAll("texts") String text) {
        JDK.forEach((type, jdk) -> {
            Object expected;
            try {
                expected = jdk.apply(text);
            } catch (DateTimeException notIso) {
                return;
            }
            Optional<?> actual = CONVERTERS.tryConvert(text, type);
            if (actual.isPresent() || !jdkMends(text, expected)) {
                assertThat(actual.<Object>map(value -> value))
                        .as("%s as %s", text, type)
                        .contains(expected);
            }
        });
    }

    /** The JDK drops a leap second, overrules an offset that the region does not have, and takes a point with no digit. */
    private static boolean jdkMends(String text, Object read) {
        return text.contains(":60")
                || text.matches(".*\\d\\.(\\D.*)?")
                || (read instanceof ZonedDateTime zoned && !text.contains(zoned.getOffset() + "["));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1:", "a", "1 ", "1h", "(", "1.", "e\u0301", "[", "10:00 ", "年", "the "})
    void theLongestTextIsRefusedLikeAnyOther(String piece) {
        String text = piece.repeat(4_096 / piece.length());
        for (TypeRef<?> type : TYPES) {
            assertThatExceptionOfType(ConversionException.class)
                    .isThrownBy(() -> CONVERTERS.convert(text, type))
                    .withNoCause();
        }
    }
}
