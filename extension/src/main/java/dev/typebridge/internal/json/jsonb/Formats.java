package dev.typebridge.internal.json.jsonb;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.DayCheck;
import dev.typebridge.internal.json.StrictScalar;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.text.DecimalFormatSymbols;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON-B formats that apply to a property. A value that has one keeps it, and is only checked. */
final class Formats {

    static final Formats NONE = new Formats(List.of());

    private final @Nullable JsonbDateFormat date;
    private final @Nullable JsonbNumberFormat number;
    private final @Nullable DayCheck days;
    private final boolean hasDecimalPoint;

    /** The places come nearest first. */
    Formats(List<AnnotatedElement> places) {
        this.date = first(places, JsonbDateFormat.class);
        this.number = first(places, JsonbNumberFormat.class);
        this.days = date == null ? null : DayCheck.of(date.value(), localeOf(date.locale()));
        this.hasDecimalPoint = number == null
                || DecimalFormatSymbols.getInstance(localeOf(number.locale())).getDecimalSeparator() == '.';
    }

    private static <A extends Annotation> @Nullable A first(List<AnnotatedElement> places, Class<A> annotation) {
        return places.stream()
                .flatMap(place -> Stream.ofNullable(place.getAnnotation(annotation)))
                .findFirst()
                .orElse(null);
    }

    private static Locale localeOf(String tag) {
        return tag.equals(JsonbDateFormat.DEFAULT_LOCALE) ? Locale.getDefault() : Locale.forLanguageTag(tag);
    }

    static boolean isDate(Class<?> type) {
        return !type.isEnum()
                && (TemporalAccessor.class.isAssignableFrom(type)
                        || Date.class.isAssignableFrom(type)
                        || Calendar.class.isAssignableFrom(type));
    }

    boolean applyTo(Class<?> type) {
        if (date != null && isDate(type)) {
            return true;
        }
        return number != null
                && (Number.class.isAssignableFrom(type)
                        || (type.isPrimitive() && type != boolean.class && type != char.class));
    }

    /** Refuses what the provider would read in part, or move to another day. */
    void check(Node value, TypeRef<?> type, JsonbModel model) {
        String text = value.text();
        StrictScalar scalar = model.scalarOf(type.rawType());
        if (text == null) {
            throw BodyReason.NOT_A_SINGLE_VALUE.refuse();
        } else if (days != null && isDate(type.rawType())) {
            days.check(text);
        } else if (scalar != null && value instanceof Node.Literal) {
            scalar.readLiteral(text);
            if (!hasDecimalPoint && text.contains(".")) {
                // The format would take the point for a mark of thousands.
                throw BodyReason.NOT_TEXT.refuse();
            }
        } else if (scalar != null && number != null) {
            checkNumber(text, type.withAnnotations(List.of(number)), number, model);
        }
    }

    private static void checkNumber(String text, TypeRef<?> type, JsonbNumberFormat format, JsonbModel model) {
        // The provider's default locale is the JVM's, which need not be the converters'.
        Locale locale = localeOf(format.locale());
        boolean sameLocale = !format.locale().equals(JsonbNumberFormat.DEFAULT_LOCALE)
                || locale.getLanguage()
                        .equals(model.converters().settings().locale().getLanguage());
        try {
            if (sameLocale) {
                model.converters().convert(text, type);
            }
        } catch (DeclarationException onlyTheProviderReadsThePattern) {
            // Then the provider alone judges the value.
        }
    }
}
