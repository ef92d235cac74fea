package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.reason.TimeReason;
import dev.typebridge.internal.builtin.time.spelling.IsoPrinter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.type.Annotations;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pattern of a {@code @JsonFormat} beside the usual spellings. The annotation was written for bodies, so one
 * that cannot be honoured here is no mistake, and nothing is printed by it.
 */
public record JacksonPatternForms(Settings settings) implements ConverterFactory {

    private static final String UNSET = "##default";

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        Annotation format = target.annotations().stream()
                .filter(each -> each.annotationType().getName().equals("com.fasterxml.jackson.annotation.JsonFormat"))
                .findFirst()
                .orElse(null);
        TemporalKind kind = format == null || source.rawType() != String.class ? null : TemporalKind.ofTarget(target);
        if (format == null
                || kind == null
                || kind == TemporalKind.EPOCH_MILLIS
                || text(format, "pattern", "").isEmpty()) {
            return null;
        }
        // Jackson applies the zone to moments alone.
        String zone = kind.isMoment() ? text(format, "timezone", "") : "";
        Annotation ours = Annotations.make(
                DateTimeFormat.class,
                Map.of(
                        "pattern",
                        new String[] {text(format, "pattern", "")},
                        "locale",
                        text(format, "locale", settings.locale().toLanguageTag()),
                        "zone",
                        zone));
        Converter<String, ?> byPattern;
        try {
            byPattern = context.find(Types.STRING, target.withAnnotations(List.of(ours)))
                    .orElseThrow();
        } catch (DeclarationException unfit) {
            return null;
        }
        Converter<Object, Object> usual = context.next().orElseThrow();
        return (String text) -> read(text, byPattern, usual, zone.isEmpty() ? kind : null);
    }

    /** Takes the kind where the two readings must agree, which they need not if the pattern has a zone of its own. */
    private static @Nullable Object read(
            String text, Converter<String, ?> byPattern, Converter<Object, Object> usual, @Nullable TemporalKind kind) {
        Object value;
        try {
            value = byPattern.convert(text);
        } catch (Refusal notInPattern) {
            Object other = orNull(usual, text);
            if (other == null) {
                throw notInPattern;
            }
            return other;
        }
        Object other = kind == null ? null : orNull(usual, text);
        if (kind != null && value != null && other != null && !other.equals(value)) {
            throw TimeReason.TWO_READINGS.refuse(IsoPrinter.print(kind, value), IsoPrinter.print(kind, other));
        }
        return value;
    }

    private static @Nullable Object orNull(Converter<Object, Object> usual, String text) {
        try {
            return usual.convert(text);
        } catch (Refusal refusal) {
            return null;
        }
    }

    private static String text(Annotation format, String name, String otherwise) {
        String given = (String) Annotations.member(format, name);
        return given.equals(UNSET) ? otherwise : given;
    }
}
