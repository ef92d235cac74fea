package dev.typebridge.internal.runtime.jackson;

import dev.typebridge.internal.json.jackson.HandlerPatterns;
import dev.typebridge.internal.runtime.reflect.PrivateFields;
import java.lang.reflect.Field;
import java.time.format.DateTimeFormatter;
import java.util.Set;

/** Reads the patterns of Jackson's time modules. */
public final class JacksonPatterns implements HandlerPatterns {

    private static final String JODA_MODULE = "com.fasterxml.jackson.datatype.joda.";
    private static final Set<DateTimeFormatter> ISO = Set.of(
            DateTimeFormatter.ISO_LOCAL_DATE,
            DateTimeFormatter.ISO_LOCAL_TIME,
            DateTimeFormatter.ISO_LOCAL_DATE_TIME,
            DateTimeFormatter.ISO_OFFSET_TIME,
            DateTimeFormatter.ISO_OFFSET_DATE_TIME,
            DateTimeFormatter.ISO_ZONED_DATE_TIME,
            DateTimeFormatter.ISO_INSTANT);

    /** The classes of the time modules take a pattern in their constructors, and have no getter for it. */
    @Override
    public boolean hasPattern(Object handler) {
        if (handler.getClass().getName().startsWith(JODA_MODULE)) {
            return PrivateFields.read(handler, "_format", Object.class)
                    .filter(format -> !isJodaDefault(format))
                    .isPresent();
        }
        return PrivateFields.read(handler, "_formatter", DateTimeFormatter.class)
                .filter(pattern -> !ISO.contains(pattern))
                .isPresent();
    }

    private static boolean isJodaDefault(Object format) {
        try {
            for (Field constant : Class.forName(
                            JODA_MODULE + "cfg.FormatConfig",
                            true,
                            format.getClass().getClassLoader())
                    .getFields()) {
                if (format.equals(constant.get(null))) {
                    return true;
                }
            }
            return false;
        } catch (ReflectiveOperationException unknownVersion) {
            return false;
        }
    }
}
