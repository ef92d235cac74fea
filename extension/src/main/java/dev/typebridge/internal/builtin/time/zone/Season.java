package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.internal.builtin.time.scan.Folding;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.stream.Stream;

/** A zone's standard time or its summer time, each of which has a name of its own. */
record Season(ZoneId zone, boolean summer) {

    static Stream<Season> of(ZoneId zone) {
        return Stream.of(new Season(zone, false), new Season(zone, true));
    }

    /** Gives the folded name. */
    String name(int style, Locale locale) {
        return Folding.fold(TimeZones.of(zone).getDisplayName(summer, style, locale));
    }

    /** Gives the moments in this season at which the clocks show a time: mostly one or none. */
    Stream<ZonedDateTime> at(LocalDateTime local) {
        ZoneRules rules = zone.getRules();
        return rules.getValidOffsets(local).stream()
                .map(offset -> ZonedDateTime.ofStrict(local, offset, zone))
                .filter(moment -> rules.isDaylightSavings(moment.toInstant()) == summer);
    }
}
