package dev.typebridge.internal.builtin.time.kind;

import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.builtin.time.zone.Offsets;
import dev.typebridge.internal.builtin.time.zone.ZoneName;
import dev.typebridge.internal.message.Refusal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a text says about its zone, and the moment that a local time there stands for. For one thread. */
public final class ParsedZone {

    private @Nullable ZoneOffset offset;
    private @Nullable ZoneId region;
    private @Nullable ZoneName name;

    ParsedZone() {}

    public void setOffset(@Nullable ZoneOffset offset) {
        this.offset = offset;
    }

    public void setRegion(@Nullable ZoneId region) {
        this.region = region;
    }

    public void setName(@Nullable ZoneName name) {
        this.name = name;
    }

    public boolean isNamed() {
        return offset != null || region != null || name != null;
    }

    /** Gives the offset of a time that has no date. */
    ZoneOffset offset(LocalTime time, @Nullable ZoneId home) {
        if (offset != null) {
            return offset;
        }
        return name != null
                ? name.place(LocalDate.EPOCH.atTime(time), null).getOffset()
                : Offsets.fixed(Objects.requireNonNull(region != null ? region : home));
    }

    /**
     * Gives the moment, and refuses a local time that the clocks skip or show twice.
     *
     * @param wholeDay whether no time was given, so that the day's first moment is meant, whatever the clocks show then
     * @param home the zone if the text names none
     */
    ZonedDateTime moment(LocalDateTime local, boolean wholeDay, @Nullable ZoneId home) {
        if (offset != null) {
            return region == null ? local.atZone(offset) : inRegion(local, offset, region);
        }
        if (region == null && name != null) {
            return name.place(local, home);
        }
        ZoneId zone = Objects.requireNonNull(region != null ? region : home);
        if (wholeDay) {
            return local.toLocalDate().atStartOfDay(zone);
        }
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change == null) {
            return local.atZone(zone);
        }
        throw change.isGap()
                ? skipped(zone, change)
                : ZoneReason.REPEATED_TIME.refuse(zone, change.getOffsetBefore(), change.getOffsetAfter());
    }

    private static ZonedDateTime inRegion(LocalDateTime local, ZoneOffset offset, ZoneId region) {
        ZonedDateTime moment = ZonedDateTime.ofInstant(local, offset, region);
        // In RFC 9557 a time in UTC says nothing of the local offset, so it cannot contradict the region.
        if (moment.getOffset().equals(offset) || offset.equals(ZoneOffset.UTC)) {
            return moment;
        }
        ZoneOffsetTransition change = region.getRules().getTransition(local);
        throw change != null && change.isGap()
                ? skipped(region, change)
                : ZoneReason.WRONG_OFFSET.refuse(region, region.getRules().getOffset(local));
    }

    private static Refusal skipped(ZoneId zone, ZoneOffsetTransition gap) {
        return ZoneReason.SKIPPED_TIME.refuse(
                zone,
                gap.getDateTimeBefore().toLocalTime(),
                gap.getDateTimeAfter().toLocalTime());
    }
}
