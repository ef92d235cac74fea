package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.DateTimePart;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.message.Suggestions;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folded names of months and days. They are the same on every JDK and in every locale, and none has two meanings. */
final class CalendarWords {

    private static final List<String> MONTH_NAMES = List.of(
            "january february march april may june july august september october november december",
            "januar februar marz april mai juni juli august september oktober november dezember",
            "janner feber maerz april mai juni juli august september oktober november dezember",
            "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
            "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
            "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
            "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
            "januari februari maart april mei juni juli augustus september oktober november december");

    /** Only the English ones are shortened: the Spanish "mar" is a Tuesday as well as March. */
    private static final List<String> WEEKDAY_NAMES = List.of(
            "montag dienstag mittwoch donnerstag freitag samstag sonntag",
            "lundi mardi mercredi jeudi vendredi samedi dimanche",
            "lunes martes miercoles jueves viernes sabado domingo",
            "lunedi martedi mercoledi giovedi venerdi sabato domenica",
            "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
            "星期一 星期二 星期三 星期四 星期五 星期六 星期日",
            "周一 周二 周三 周四 周五 周六 周日",
            "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
            "(月) (火) (水) (木) (金) (土) (日)",
            "월요일 화요일 수요일 목요일 금요일 토요일 일요일");

    private static final Set<String> FILLERS = Set.of("the", "of", "on", "de", "del", "le", "den", "der", "el");
    private static final Map<String, Month> MONTHS = months();
    private static final Map<String, DayOfWeek> WEEKDAYS = weekdays();
    private static final Map<String, Month> MONTH_CONSTANTS = byName(Month.values());
    private static final Map<String, DayOfWeek> WEEKDAY_CONSTANTS = byName(DayOfWeek.values());

    private CalendarWords() {}

    static @Nullable Month month(String word) {
        return MONTHS.get(word);
    }

    static @Nullable DayOfWeek weekday(String word) {
        return WEEKDAYS.get(word);
    }

    static @Nullable Month monthConstant(String text) {
        return MONTH_CONSTANTS.get(text);
    }

    static @Nullable DayOfWeek weekdayConstant(String text) {
        return WEEKDAY_CONSTANTS.get(text);
    }

    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    static boolean belongsToDate(String word) {
        return isFiller(word) || MONTHS.containsKey(word) || WEEKDAYS.containsKey(word);
    }

    /** Gives the English name that a word is a slip away from. */
    static Optional<String> nearest(String word, TemporalKind kind) {
        List<String> names = Stream.concat(
                        kind.holds(DateTimePart.MONTH) ? Stream.of(Month.values()) : Stream.empty(),
                        kind.holds(DateTimePart.WEEKDAY) ? Stream.of(DayOfWeek.values()) : Stream.empty())
                .map(constant ->
                        constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT))
                // Slips seldom hit the first letter, and "today" is no misspelt Monday.
                .filter(name -> name.regionMatches(true, 0, word, 0, 1))
                .toList();
        return Suggestions.nearest(word, names);
    }

    private static Map<String, Month> months() {
        Map<String, Month> months = new HashMap<>(Map.of("mrz", Month.MARCH, "mrt", Month.MARCH));
        for (String language : MONTH_NAMES) {
            String[] names = language.split(" ", -1);
            for (int i = 0; i < names.length; i++) {
                putPrefixes(months, names[i], 3, Month.of(i + 1));
            }
        }
        // The start of both juin and juillet.
        months.remove("jui");
        return Map.copyOf(months);
    }

    private static Map<String, DayOfWeek> weekdays() {
        Map<String, DayOfWeek> days = new HashMap<>(Map.of("weds", DayOfWeek.WEDNESDAY, "星期天", DayOfWeek.SUNDAY));
        for (DayOfWeek day : DayOfWeek.values()) {
            putPrefixes(days, day.name().toLowerCase(Locale.ROOT), 2, day);
            WEEKDAY_NAMES.forEach(language -> days.put(language.split(" ", -1)[day.getValue() - 1], day));
        }
        return Map.copyOf(days);
    }

    private static <T> void putPrefixes(Map<String, T> map, String name, int shortest, T value) {
        for (int length = shortest; length <= name.length(); length++) {
            map.put(name.substring(0, length), value);
        }
    }

    private static <E extends Enum<E>> Map<String, E> byName(E[] constants) {
        return Stream.of(constants).collect(Collectors.toUnmodifiableMap(Enum::name, constant -> constant));
    }
}
