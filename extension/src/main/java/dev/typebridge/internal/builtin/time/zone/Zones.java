package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.scan.Folding;
import dev.typebridge.internal.message.Suggestions;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the identifier of a zone, in any letter case. */
public final class Zones {

    private static final Map<String, String> IDS = ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toUnmodifiableMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
    private static final Set<String> EXACT_IDS = ZoneId.getAvailableZoneIds();

    /** The regions that were asked for. Making all six hundred at the start would load the rules of each. */
    private static final Map<String, ZoneId> REGIONS = new ConcurrentHashMap<>();

    private static final Pattern PREFIX = Pattern.compile("utc|gmt|ut");

    private Zones() {}

    /** Gives the region whose identifier is spelt exactly so, or null. */
    public static @Nullable ZoneId exactly(String id) {
        ZoneId known = REGIONS.get(id);
        return known != null || !EXACT_IDS.contains(id) ? known : REGIONS.computeIfAbsent(id, ZoneId::of);
    }

    /** Reads text that is a zone and nothing else. */
    public static ZoneId read(String text) {
        ZoneId exact = exactly(text);
        if (exact != null) {
            return exact;
        }
        String folded = Folding.fold(text).strip();
        ZoneId zone = find(folded);
        if (zone != null) {
            return zone;
        }
        if (Abbreviation.isKnown(folded)) {
            throw ZoneReason.ABBREVIATION.refuse();
        }
        throw ZoneReason.NOT_A_ZONE
                .refuse()
                .unlessBetter(() -> suggestion(folded).map(ZoneReason.MISSPELT_ZONE::phrase));
    }

    /** Reads text that is an offset, or a zone that has only one. */
    public static ZoneOffset readOffset(String text) {
        ZoneId zone = find(Folding.fold(text).strip());
        if (zone == null) {
            throw ZoneReason.NOT_AN_OFFSET.refuse();
        }
        return Offsets.fixed(zone);
    }

    /** Gives the zone that folded text stands for, or null. A space may stand for an underscore or a URL's plus. */
    public static @Nullable ZoneId find(String folded) {
        String id = IDS.getOrDefault(folded.replace(' ', '_'), IDS.get(folded.replace(' ', '+')));
        if (id != null) {
            return ZoneId.of(id);
        }
        Cursor cursor = new Cursor(" " + folded, 0);
        ZoneOffset offset = Offsets.take(cursor, true);
        if (offset == null || !cursor.atEnd()) {
            return null;
        }
        Matcher prefix = PREFIX.matcher(folded);
        return ZoneId.ofOffset(prefix.lookingAt() ? prefix.group().toUpperCase(Locale.ROOT) : "", offset);
    }

    private static Optional<String> suggestion(String folded) {
        String city = "/" + folded.substring(folded.lastIndexOf('/') + 1).replace(' ', '_');
        List<String> sorted = IDS.keySet().stream().sorted().toList();
        return sorted.stream()
                .filter(id -> id.endsWith(city))
                .findFirst()
                .or(() -> Suggestions.nearest(folded, sorted))
                .map(IDS::get);
    }
}
