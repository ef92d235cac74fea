package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one locale calls the zones, such as "Mitteleuropäische Sommerzeit" and "MESZ". */
public final class LocalizedZoneNames {

    /** Collecting the names is slow, and the locales that reach a converter are a finite set. */
    private static final Map<Locale, LocalizedZoneNames> KNOWN = new ConcurrentHashMap<>();

    private final Map<String, Set<Season>> seasons = new HashMap<>();
    private final int longest;

    private LocalizedZoneNames(Locale locale) {
        ZoneId.getAvailableZoneIds().stream()
                .map(ZoneId::of)
                .flatMap(Season::of)
                .forEach(season -> IntStream.of(TimeZone.SHORT, TimeZone.LONG)
                        .mapToObj(style -> season.name(style, locale))
                        .filter(name -> Zones.find(name) == null || Abbreviation.isKnown(name))
                        .forEach(name -> seasons.computeIfAbsent(name, key -> new HashSet<>())
                                .add(season)));
        longest = seasons.keySet().stream().mapToInt(String::length).max().orElse(0);
    }

    public static LocalizedZoneNames of(Locale locale) {
        return KNOWN.computeIfAbsent(locale, LocalizedZoneNames::new);
    }

    /** Takes the longest name at the cursor, unless a word or an identifier goes on after it. */
    public @Nullable ZoneName take(Cursor cursor) {
        String rest = cursor.rest();
        for (int length = Math.min(longest, rest.length()); length > 0; length--) {
            String name = rest.substring(0, length);
            Set<Season> named = seasons.get(name);
            if (named != null && (length == rest.length() || !continuesWord(rest.charAt(length)))) {
                cursor.take(name);
                return Abbreviation.isKnown(name)
                        ? new Abbreviation(name, false)
                        : (local, home) -> place(named, local, home);
            }
        }
        return null;
    }

    private static boolean continuesWord(char c) {
        return (c >= 'a' && c <= 'z') || c == '/';
    }

    private static ZonedDateTime place(Set<Season> named, LocalDateTime local, @Nullable ZoneId home) {
        Budget.charge(Weights.ofMembers(named.size()) + Weights.LENIENT_READING);
        List<ZonedDateTime> moments =
                named.stream().flatMap(season -> season.at(local)).toList();
        List<ZonedDateTime> atHome =
                moments.stream().filter(moment -> moment.getZone().equals(home)).toList();
        if (atHome.size() == 1) {
            return atHome.get(0);
        }
        List<ZoneOffset> offsets =
                moments.stream().map(ZonedDateTime::getOffset).distinct().toList();
        if (offsets.size() != 1) {
            throw (offsets.isEmpty() ? ZoneReason.OUT_OF_SEASON : ZoneReason.ABBREVIATION).refuse();
        }
        return local.atZone(offsets.get(0));
    }
}
