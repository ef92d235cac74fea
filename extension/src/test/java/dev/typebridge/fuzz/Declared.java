package dev.typebridge.fuzz;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.DurationFormat;
import dev.typebridge.format.NumberFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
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
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;

/** The declarations that text is converted to, as the components of one record for each target. */
final class Declared {

    private Declared() {}

    record Numbers(
            Byte tiny,
            Integer whole,
            Long large,
            Float single,
            Double real,
            BigInteger huge,
            BigDecimal exact,
            Number any,
            @NumberFormat BigDecimal grouped,
            @NumberFormat Integer groupedWhole,
            @NumberFormat Double groupedReal,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal price,

            @NumberFormat(pattern = "#,##0.00;(#,##0.00)") BigDecimal balance) {}

    record Dates(
            LocalDate date,
            LocalTime time,
            LocalDateTime dateTime,
            Instant instant,
            OffsetDateTime offset,
            OffsetTime offsetTime,
            ZonedDateTime zoned,
            Year year,
            YearMonth yearMonth,
            MonthDay monthDay,
            Month month,
            DayOfWeek weekday,
            ZoneId zone,
            Date legacy,
            Calendar calendar,
            java.sql.Date sqlDate,
            java.sql.Timestamp timestamp,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate dotted,

            @DateTimeFormat(pattern = "EEE, d MMM yyyy h:mm a z")
            ZonedDateTime spelt,

            @DateTimeFormat(pattern = "yyyy-MM-dd HH:mm:ss.SSSXXX")
            Date stamped,

            @DateTimeFormat(style = "M-") LocalDate medium,
            @DateTimeFormat(style = "SS") LocalDateTime brief,

            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME)
            OffsetDateTime iso,

            @DateTimeFormat(epoch = DateTimeFormat.Epoch.SECONDS)
            Instant seconds,

            @DateTimeFormat(epoch = DateTimeFormat.Epoch.MILLISECONDS)
            Date milliseconds) {}

    record Durations(
            Duration duration,
            Period period,

            @DurationFormat(style = DurationFormat.Style.SIMPLE)
            Duration simple,

            @DurationFormat(style = DurationFormat.Style.COMPOSITE, defaultUnit = DurationFormat.Unit.DAYS)
            Duration composite) {}

    @SuppressWarnings("ArrayRecordComponent") // Never instantiated.
    record Lists(
            List<Integer> numbers,
            long[] array,
            SortedSet<LocalDate> days,
            EnumSet<DayOfWeek> weekdays,
            List<Optional<Boolean>> flags,
            List<String> unsplit,
            @Delimiter List<String> texts,
            @Delimiter("||") List<String> barred,
            @Delimiter(" ") List<String> words,
            @Delimiter(";") @NumberFormat List<BigDecimal> amounts) {}
}
