package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import java.lang.reflect.Type;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells Jackson's own handling of a type from one that the application configured. */
final class JacksonDefaults {

    private JacksonDefaults() {}

    /** Gives the spelling that is to replace a serializer or a deserializer, or null. */
    static @Nullable StringCodec replacing(
            Object handler, JavaType type, MapperConfig<?> config, StringCodecs spellings) {
        StringCodec spelling = spellings.inJson(typeOf(type));
        if (spelling == null || !isJacksons(handler)) {
            return null;
        }
        Class<?> raw = type.getRawClass();
        BeanDescription bean = config instanceof SerializationConfig writing
                ? writing.introspect(type)
                : ((DeserializationConfig) config).introspect(type);
        boolean configured = (isLegacyDate(raw) && !(config.getDateFormat() instanceof StdDateFormat))
                || isExplicit(config.getDefaultPropertyFormat(raw))
                || bean.findJsonValueAccessor() != null;
        return configured ? null : spelling;
    }

    /** Tells whether a serializer or a deserializer is as Jackson makes it. */
    static boolean isJacksons(Object handler) {
        return handler.getClass().getName().startsWith("com.fasterxml.jackson.")
                && !HandlerPatterns.KNOWN.hasPattern(handler);
    }

    /** Tells whether Jackson, or one of its modules, has a form of its own for a type that is not an object. */
    static boolean hasOwnValue(StringCodec spelling) {
        return spelling.isBuiltIn()
                || (isOfTimeModule(spelling.type().rawType())
                        && new StringCodecs(DefaultConverters.of(Converters.defaults())).sentAs(spelling.type())
                                != null);
    }

    static boolean isOfTimeModule(Class<?> type) {
        return type.getName().startsWith("java.time.") || type.getName().startsWith("org.joda.time.");
    }

    static boolean isLegacyDate(Class<?> type) {
        return Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
    }

    static boolean isExplicit(JsonFormat.@Nullable Value format) {
        return format != null && (format.hasPattern() || format.hasShape());
    }

    static boolean hasOwnFormat(@Nullable BeanProperty property, MapperConfig<?> config, StringCodec spelling) {
        return property != null
                && isExplicit(
                        property.findPropertyFormat(config, spelling.type().rawType()));
    }

    static TypeRef<?> typeOf(JavaType type) {
        return TypeRef.of(reflected(type, 0));
    }

    private static Type reflected(JavaType type, int depth) {
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        Class<?> raw = type.getRawClass();
        // An enum's supertype, for one, names itself.
        if (arguments.isEmpty() || arguments.size() != raw.getTypeParameters().length || depth > 4) {
            return raw;
        }
        try {
            return io.leangen.geantyref.TypeFactory.parameterizedClass(
                    raw,
                    arguments.stream().map(each -> reflected(each, depth + 1)).toArray(Type[]::new));
        } catch (IllegalArgumentException outOfBounds) {
            return raw;
        }
    }
}
