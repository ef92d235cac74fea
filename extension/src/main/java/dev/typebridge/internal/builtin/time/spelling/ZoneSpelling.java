package dev.typebridge.internal.builtin.time.spelling;

import dev.typebridge.internal.builtin.time.kind.ParsedZone;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.reason.ZoneReason;
import dev.typebridge.internal.builtin.time.scan.Cursor;
import dev.typebridge.internal.builtin.time.zone.Abbreviation;
import dev.typebridge.internal.builtin.time.zone.Offsets;
import dev.typebridge.internal.builtin.time.zone.Zones;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what follows a time: an offset, a region or an abbreviation, or an offset with one of the others. */
final class ZoneSpelling {

    private static final Pattern BRACKETED = Pattern.compile(" ?\\[!?([^\\[\\]]{1,64})]");
    private static final Pattern REGION = Pattern.compile(" ([a-z]{2,16}/[a-z][a-z\\d/_+-]{0,48})");
    private static final Pattern WORD = Pattern.compile(" ?([a-z]{2,5})(?![a-z\\d./])");
    private static final Pattern REMARK = Pattern.compile(" ?\\(([^()]{1,80})\\)");

    private static final Pattern AFTER_YEAR =
            Pattern.compile("(?<=\\d{4}) (?:([a-z]{2,4})|(?:utc|gmt)?[+-][\\d:]{1,5})$");

    private ZoneSpelling() {}

    /** Takes a zone that follows the year, as in Git's dates, and gives the text before it. */
    static String cutAfterYear(String text, ParsedZone place) {
        Matcher zone = AFTER_YEAR.matcher(text);
        if (!zone.find()) {
            return text;
        }
        Cursor cursor = new Cursor(text, zone.start());
        ZoneOffset offset = Offsets.take(cursor, false);
        if (offset != null && cursor.atEnd()) {
            place.setOffset(offset);
        } else if (zone.group(1) != null && Abbreviation.isKnown(zone.group(1))) {
            place.setName(new Abbreviation(zone.group(1), false));
        } else {
            return text;
        }
        return text.substring(0, zone.start());
    }

    static void take(Cursor cursor, ParsedZone place, boolean plusMayBeLost, boolean inMailDate) {
        ZoneOffset offset = Offsets.take(cursor, plusMayBeLost);
        place.setOffset(offset);
        Matcher region = cursor.take(BRACKETED);
        region = region != null ? region : cursor.take(REGION);
        if (region != null) {
            place.setRegion(Zones.read(region.group(1)));
            return;
        }
        Abbreviation abbreviation = takeAbbreviation(cursor, inMailDate);
        if (abbreviation != null) {
            setAbbreviation(place, abbreviation, offset);
        }
        // JavaScript and mail add the zone's name in parentheses. Alone, it is all that is said of the zone.
        Matcher remark = cursor.take(REMARK);
        if (remark != null && !place.isNamed()) {
            if (Abbreviation.isKnown(remark.group(1))) {
                place.setName(new Abbreviation(remark.group(1), inMailDate));
            } else {
                place.setRegion(Zones.read(remark.group(1)));
            }
        }
    }

    private static @Nullable Abbreviation takeAbbreviation(Cursor cursor, boolean inMailDate) {
        int start = cursor.position();
        Matcher word = cursor.take(WORD);
        if (word == null || CalendarWords.belongsToDate(word.group(1))) {
            cursor.moveTo(start);
            return null;
        }
        return new Abbreviation(word.group(1), inMailDate);
    }

    private static void setAbbreviation(ParsedZone place, Abbreviation abbreviation, @Nullable ZoneOffset offset) {
        if (offset == null) {
            place.setName(abbreviation);
            return;
        }
        ZoneOffset meant = Offsets.take(new Cursor(abbreviation.word(), 0), false);
        if (meant == null && !Abbreviation.isKnown(abbreviation.word())) {
            throw ZoneReason.NOT_A_ZONE.refuse();
        }
        meant = meant != null ? meant : abbreviation.offset();
        if (meant != null && !meant.equals(offset)) {
            throw TimeReason.CONTRADICTION.refuse();
        }
    }
}
