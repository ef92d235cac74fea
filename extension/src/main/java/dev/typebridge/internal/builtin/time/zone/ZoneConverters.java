package dev.typebridge.internal.builtin.time.zone;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** {@link ZoneId}, {@link ZoneOffset} and {@link TimeZone}: from and to text, and to each other. */
public record ZoneConverters(Limits limits) implements ConverterFactory {

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Class<?> from = source.rawType();
        Class<?> to = target.rawType();
        if (from == String.class) {
            Converter<String, ?> parser = parser(to);
            return parser == null ? null : new ScalarReader<>(limits, Commas.SEPARATE, parser);
        }
        if (ZoneId.class.isAssignableFrom(from)) {
            return fromZoneId(to);
        }
        if (!TimeZone.class.isAssignableFrom(from)) {
            return null;
        }
        if (to == String.class) {
            return (Converter<TimeZone, String>) TimeZones::print;
        }
        Converter<ZoneId, ?> rest = fromZoneId(to);
        return rest == null ? null : (Converter<TimeZone, ?>) zone -> rest.convert(TimeZones.toZoneId(zone));
    }

    private static @Nullable Converter<String, ?> parser(Class<?> to) {
        if (to == ZoneId.class) {
            return Zones::read;
        }
        if (to == ZoneOffset.class) {
            return Zones::readOffset;
        }
        return to == TimeZone.class ? TimeZones::read : null;
    }

    private static @Nullable Converter<ZoneId, ?> fromZoneId(Class<?> to) {
        if (to == String.class) {
            return ZoneId::getId;
        }
        if (to == ZoneId.class) {
            return zone -> zone;
        }
        if (to == ZoneOffset.class) {
            return Offsets::fixed;
        }
        return to == TimeZone.class ? TimeZones::of : null;
    }
}
