package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.DayCheck;
import dev.typebridge.internal.json.StrictScalar;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.type.Types;
import java.io.IOException;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands before Jackson's reader of a date, a time or a duration. Jackson takes any number for a count of days, seconds
 * or milliseconds, drops what does not fit the type, and moves a day that does not exist.
 */
@SuppressWarnings("serial") // Converters are not serializable.
final class TimeReader extends DelegatingDeserializer {

    private static final Set<Class<?>> MOMENTS = Set.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class);
    private static final Set<Class<?>> LOCAL = Set.of(LocalDate.class, LocalTime.class, LocalDateTime.class);
    private static final StrictScalar FIELD = Objects.requireNonNull(StrictScalar.of(Integer.class));
    private static final Pattern NUMBER = Pattern.compile("\\s*-?\\d+(\\.\\d*)?\\s*");

    private final Class<?> type;
    private final Predicate<SerializationFeature> writes;
    private final boolean takesNumbers;
    private final boolean hasPattern;
    private final Consumer<String> check;

    /** The features tell how the mapper writes the type, since that must be read again. */
    TimeReader(Class<?> type, Predicate<SerializationFeature> writes, JsonDeserializer<?> jacksons) {
        this(type, writes, jacksons, JsonFormat.Value.empty(), text -> {});
    }

    private TimeReader(
            Class<?> type,
            Predicate<SerializationFeature> writes,
            JsonDeserializer<?> jacksons,
            JsonFormat.Value format,
            Consumer<String> check) {
        super(jacksons);
        this.type = type;
        this.writes = writes;
        this.check = check;
        this.hasPattern = format.hasPattern();
        if (format.getShape().isNumeric() || (type == Duration.class && hasPattern)) {
            this.takesNumbers = true;
        } else if (hasPattern || format.getShape() == JsonFormat.Shape.STRING) {
            this.takesNumbers = false;
        } else if (type == Duration.class) {
            this.takesNumbers = writes.test(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
        } else {
            this.takesNumbers = !LOCAL.contains(type) && writes.test(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
        }
    }

    static boolean reads(Class<?> type) {
        return type == Duration.class
                || MOMENTS.contains(type)
                || LOCAL.contains(type)
                || JacksonDefaults.isLegacyDate(type);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> jacksons) {
        return new TimeReader(type, writes, jacksons);
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JsonDeserializer<?> jacksons = super.createContextual(context, property).getDelegatee();
        JsonFormat.Value format = findFormatOverrides(context, property, type);
        if (!format.hasPattern()
                && JacksonDefaults.isLegacyDate(type)
                && context.getConfig().getDateFormat() instanceof SimpleDateFormat own) {
            format = format.withPattern(own.toPattern());
        }
        return new TimeReader(type, writes, jacksons, format, checkFor(format, context));
    }

    private Consumer<String> checkFor(JsonFormat.Value format, DeserializationContext context) {
        if (Objects.equals(format.getLenient(), true)) {
            return text -> {};
        } else if (format.hasPattern()) {
            DayCheck days =
                    DayCheck.of(format.getPattern(), format.hasLocale() ? format.getLocale() : context.getLocale());
            return days == null ? text -> {} : days::check;
        }
        boolean isIso = JacksonDefaults.isLegacyDate(type)
                ? context.getConfig().getDateFormat() instanceof StdDateFormat
                        && !type.getName().equals("java.sql.Time")
                : LOCAL.contains(type);
        if (!isIso) {
            return text -> {};
        }
        return isoCheckFor(type);
    }

    static Consumer<String> isoCheckFor(Class<?> type) {
        // Jackson writes a date of java.sql with its time, and a time stamp to the millisecond.
        TypeRef<?> checked = TypeRef.of(JacksonDefaults.isLegacyDate(type) ? Date.class : type);
        Converters builtIn = JacksonDefaults.isLegacyDate(type)
                ? Converters.defaults().withZone(ZoneOffset.UTC)
                : Converters.defaults();
        return builtIn.converter(Types.STRING, checked)::convert;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (SingleValueArrays.mayBeAt(in, context)) {
            return SingleValueArrays.read(in, context, this, array -> fromFields(array, context));
        } else if (in.hasToken(JsonToken.START_ARRAY)) {
            return fromFields(in, context);
        }
        try {
            boolean isText = in.hasToken(JsonToken.VALUE_STRING);
            boolean isNumber = isText
                    ? !hasPattern
                            && !LOCAL.contains(type)
                            && NUMBER.matcher(in.getText()).matches()
                    : in.currentToken().isNumeric();
            if (isNumber && !takesNumbers) {
                throw BodyReason.NUMBER_FOR_TIME.refuse();
            } else if (isText && !isNumber) {
                check.accept(in.getText());
            }
        } catch (ConversionException refusal) {
            throw TextReader.refuse(in, refusal);
        }
        return super.deserialize(in, context);
    }

    /** Reads an array such as {@code [2024,3,9]}, in which Jackson drops the fraction of some fields. */
    private @Nullable Object fromFields(JsonParser in, DeserializationContext context) throws IOException {
        JsonParser exact = new JsonParserDelegate(in) {
            @Override
            public int getIntValue() throws IOException {
                if (hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
                    FIELD.readLiteral(getText());
                }
                return super.getIntValue();
            }
        };
        try {
            return super.deserialize(exact, context);
        } catch (ConversionException refusal) {
            throw TextReader.refuse(in, refusal);
        } catch (DateTimeException noSuchTime) {
            throw TextReader.refuse(in, GeneralReason.INVALID.refuse());
        }
    }
}
