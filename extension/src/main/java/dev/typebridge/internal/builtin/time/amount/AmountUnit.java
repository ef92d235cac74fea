package dev.typebridge.internal.builtin.time.amount;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units of an amount of time, the largest first. */
enum AmountUnit {
    YEARS(0, "y yr yrs year years jahr jahre an ans ano anos 年"),
    MONTHS(0, "mo mos mon mons mth mths month months monat monate mois mes meses 个月 個月 ヶ月"),
    WEEKS(604_800_000_000_000L, "w wk wks week weeks woche wochen semaine semaines semana semanas 周 週間"),
    DAYS(86_400_000_000_000L, "d day days tag tage jour jours dia dias 天 日"),
    HOURS(3_600_000_000_000L, "h hr hrs hour hours std stunde stunden heure heures hora horas 小时 小時 時間"),
    MINUTES(60_000_000_000L, "m min mins minute minutes minuten minuto minutos 分钟 分鐘 分"),
    SECONDS(1_000_000_000L, "s sec secs second seconds sek sekunde sekunden seconde secondes segundo segundos 秒"),
    MILLIS(1_000_000L, "ms msec msecs milli millis millisecond milliseconds 毫秒"),
    MICROS(1_000L, "us μs usec usecs micro micros microsecond microseconds 微秒"),
    NANOS(1L, "ns nsec nsecs nano nanos nanosecond nanoseconds 纳秒");

    private static final Map<String, AmountUnit> BY_NAME = Stream.of(values())
            .flatMap(unit -> Stream.of(unit.names.split(" ")).map(name -> Map.entry(name, unit)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final long nanos;
    private final String names;

    AmountUnit(long nanos, String names) {
        this.nanos = nanos;
        this.names = names;
    }

    static @Nullable AmountUnit named(String folded) {
        return BY_NAME.get(folded);
    }

    /** Gives the length, which is 0 for the units whose length varies. */
    long nanos() {
        return nanos;
    }

    String symbol() {
        return names.substring(0, names.indexOf(' '));
    }
}
