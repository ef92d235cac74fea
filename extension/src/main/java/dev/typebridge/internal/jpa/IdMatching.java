package dev.typebridge.internal.jpa;

import dev.typebridge.internal.type.Types;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Pairs ids with rows where the database may take ids for equal that Java does not: by its collation, by padding, or by
 * a number's scale. Only the database knows its collation, so what cannot be deduced is asked.
 */
final class IdMatching {

    private IdMatching() {}

    /**
     * Gives the entities by the ids as they were asked for.
     *
     * @param query gives the entities for some ids, by their stored ids
     */
    static Map<Object, Object> match(List<Object> ids, Function<List<Object>, Map<Object, Object>> query) {
        return isText(ids.get(0)) ? byCollation(ids, query) : byValue(ids, query.apply(ids));
    }

    /** A type of the application's may be stored as text. */
    private static boolean isText(Object id) {
        return id instanceof String || id instanceof Character || !Types.isJdk(id.getClass());
    }

    /** Does not trust the database, which may round a number or a time to its column before it compares. */
    private static Map<Object, Object> byValue(List<Object> ids, Map<Object, Object> rows) {
        Map<Object, Object> byBareId = new HashMap<>();
        rows.forEach((id, entity) -> byBareId.put(bare(id), entity));
        Map<Object, Object> found = new HashMap<>();
        ids.forEach(id -> found.computeIfAbsent(id, asked -> byBareId.get(bare(asked))));
        return found;
    }

    private static Map<Object, Object> byCollation(
            List<Object> ids, Function<List<Object>, Map<Object, Object>> query) {
        Map<Object, Object> unclaimed = new HashMap<>(query.apply(ids));
        Map<Object, Object> found = new HashMap<>();
        if (unclaimed.isEmpty()) {
            return found;
        }
        List<Object> open = new ArrayList<>();
        for (Object id : ids) {
            Object entity = unclaimed.remove(id);
            if (entity == null) {
                open.add(id);
            } else {
                found.put(id, entity);
            }
        }
        // An id selects at most one row, so with as many rows as ids, each id has one.
        if (open.size() == unclaimed.size()) {
            found.putAll(paired(open, unclaimed));
            open.removeIf(found::containsKey);
        }
        // Usually the rest is simply missing, which one query shows.
        if (open.size() < 2 || !unclaimed.isEmpty() || !query.apply(open).isEmpty()) {
            for (Object id : open) {
                query.apply(List.of(id)).values().forEach(entity -> found.put(id, entity));
            }
        }
        return found;
    }

    private static Map<Object, Object> paired(List<Object> ids, Map<Object, Object> rows) {
        if (ids.size() == 1) {
            return Map.of(ids.get(0), rows.values().iterator().next());
        }
        boolean areDistinct =
                rows.keySet().stream().map(IdMatching::bare).distinct().count() == rows.size();
        return areDistinct ? byValue(ids, rows) : Map.of();
    }

    /** Takes off what only the spelling has: padding, scale, an offset, or a subclass of the driver's. */
    private static Object bare(Object id) {
        if (id instanceof String text) {
            int end = text.length();
            while (end > 0 && text.charAt(end - 1) == ' ') {
                end--;
            }
            return text.substring(0, end);
        } else if (id instanceof BigDecimal number) {
            return number.stripTrailingZeros();
        } else if (id instanceof TemporalAccessor time && time.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Instant.from(time);
        } else if (id instanceof Calendar calendar) {
            return calendar.toInstant();
        } else if (id instanceof Timestamp precise) {
            return precise.toInstant();
        }
        return id instanceof Date date ? Instant.ofEpochMilli(millisOf(date)) : id;
    }

    @SuppressWarnings("JavaUtilDate") // The dates of java.sql refuse toInstant().
    private static long millisOf(Date date) {
        return date.getTime();
    }
}
