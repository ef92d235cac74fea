package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** Goes between {@link TimeZone} and {@link ZoneId} without the JDK's habit of answering GMT for what it does not know. */
public final class TimeZones {

    /** The JDK's three-letter identifiers that mean what people take them to mean. Its BST is in Bangladesh. */
    private static final Set<String> SHORT_IDS = Set.of("EST", "MST", "PST", "HST", "JST");

    private TimeZones() {}

    public static TimeZone read(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        return SHORT_IDS.contains(upper) ? TimeZone.getTimeZone(upper) : of(Zones.read(text));
    }

    public static String print(TimeZone zone) {
        return SHORT_IDS.contains(zone.getID()) ? zone.getID() : toZoneId(zone).getId();
    }

    public static TimeZone of(ZoneId zone) {
        if (Zones.exactly(zone.getId()) != null || !(zone.normalized() instanceof ZoneOffset offset)) {
            return TimeZone.getTimeZone(zone.getId());
        }
        int seconds = offset.getTotalSeconds();
        String id = seconds == 0 ? "UTC" : "GMT" + offset.getId();
        return seconds % 60 == 0 ? TimeZone.getTimeZone(id) : new SimpleTimeZone(seconds * 1_000, id);
    }

    public static ZoneId toZoneId(TimeZone zone) {
        try {
            return zone.toZoneId();
        } catch (DateTimeException madeUpId) {
            if (zone.observesDaylightTime()) {
                throw ZoneReason.NOT_A_ZONE.refuse();
            }
            return ZoneOffset.ofTotalSeconds(zone.getRawOffset() / 1_000);
        }
    }
}
