package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An English abbreviation such as CET, as {@code Date.toString()} and mail headers have it.
 *
 * @param word the folded letters
 * @param inMailDate whether the date has the form of RFC 5322, which gives the North American names one meaning
 */
public record Abbreviation(String word, boolean inMailDate) implements ZoneName {

    private static final Map<String, ZoneOffset> MAIL =
            table("est-05 edt-04 cst-06 cdt-05 mst-07 mdt-06 pst-08 pdt-07");
    private static final Map<String, ZoneOffset> ELSEWHERE = table(
            "wet+00 west+01 cet+01 cest+02 mez+01 mesz+02 eet+02"
                    + " eest+03 msk+03 wat+01 cat+02 sast+02 eat+03 pkt+05 npt+0545 ict+07 wib+07 hkt+08 sgt+08 awst+08 jst+09"
                    + " kst+09 acst+0930 acdt+1030 aest+10 aedt+11 nzst+12 nzdt+13 hst-10 akst-09 akdt-08 adt-03 brt-03 art-03");

    /** Each of these is in wide use for zones that lie hours apart, or leaves the season open. */
    private static final Set<String> SHARED = Set.of("cst", "ist", "bst", "ast", "gst", "sst", "et", "ct", "mt", "pt");

    private static Map<String, ZoneOffset> table(String entries) {
        return Stream.of(entries.split(" "))
                .map(entry -> entry.split("(?=[+-])", 2))
                .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> ZoneOffset.of(entry[1])));
    }

    public static boolean isKnown(String word) {
        return MAIL.containsKey(word) || ELSEWHERE.containsKey(word) || SHARED.contains(word);
    }

    /** Gives the offset that the word stands for wherever it is read, or null. */
    public @Nullable ZoneOffset offset() {
        return SHARED.contains(word) ? null : MAIL.getOrDefault(word, ELSEWHERE.get(word));
    }

    @Override
    public ZonedDateTime place(LocalDateTime local, @Nullable ZoneId home) {
        ZoneOffset byMail = inMailDate ? MAIL.get(word) : null;
        if (byMail != null) {
            return local.atZone(byMail);
        }
        List<ZonedDateTime> atHome = Stream.ofNullable(home)
                .flatMap(Season::of)
                .filter(season -> season.name(TimeZone.SHORT, Locale.US).equals(word))
                .flatMap(season -> season.at(local))
                .toList();
        if (atHome.size() == 1) {
            return atHome.get(0);
        }
        ZoneOffset offset = offset();
        if (offset == null || !atHome.isEmpty()) {
            throw (isKnown(word) || !atHome.isEmpty() ? ZoneReason.ABBREVIATION : ZoneReason.NOT_A_ZONE).refuse();
        }
        return local.atZone(offset);
    }
}
