package dev.typebridge.internal.bootstrap;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.type.Annotations;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.Context;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @JsonbDateFormat} and {@code @JsonbNumberFormat} as the equivalent annotations of Typebridge. It goes by
 * their names, so that it loads without JSON-B. On a type that they do not format they are ignored, as JSON-B does.
 */
record JsonbFormats(Settings settings) implements ConverterFactory {

    private static final String PACKAGE = "jakarta.json.bind.annotation";

    private static final String UNSET = "##default";
    private static final String MILLISECONDS = "##time-in-millis";

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean reads = source.rawType() == String.class;
        TypeRef<?> annotated = reads ? target : source;
        if (!reads && target.rawType() != String.class) {
            return null;
        }
        for (Annotation annotation : annotated.annotations()) {
            Annotation ours = translate(annotation, annotated);
            if (ours != null) {
                TypeRef<?> formatted = annotated.withAnnotations(List.of(ours));
                return (reads ? context.find(source, formatted) : context.find(formatted, target)).orElse(null);
            }
        }
        return null;
    }

    private @Nullable Annotation translate(Annotation annotation, TypeRef<?> type) {
        if (!annotation.annotationType().getPackageName().equals(PACKAGE) || !Types.isJdk(type.rawType())) {
            return null;
        }
        String name = annotation.annotationType().getSimpleName();
        if (name.equals("JsonbDateFormat")) {
            return dateFormat(annotation, type);
        }
        boolean isNumber = name.equals("JsonbNumberFormat") && Number.class.isAssignableFrom(Types.boxed(type));
        if (!isNumber
                || (member(annotation, "value").isEmpty()
                        && member(annotation, "locale").equals(UNSET))) {
            return null;
        }
        return Annotations.make(
                NumberFormat.class, Map.of("pattern", member(annotation, "value"), "locale", locale(annotation)));
    }

    private @Nullable Annotation dateFormat(Annotation annotation, TypeRef<?> type) {
        TemporalKind kind = TemporalKind.ofSource(type);
        String pattern = member(annotation, "value");
        if (kind == null || kind == TemporalKind.EPOCH_MILLIS || pattern.equals(UNSET)) {
            return null;
        }
        // JSON-B takes a moment that names no zone to be in UTC, and the query must mean what the body does.
        String zone = kind.isMoment() ? "UTC" : "";
        if (pattern.equals(MILLISECONDS)) {
            return kind.isMoment()
                    ? Annotations.make(
                            DateTimeFormat.class, Map.of("epoch", DateTimeFormat.Epoch.MILLISECONDS, "zone", zone))
                    : null;
        }
        return Annotations.make(
                DateTimeFormat.class,
                Map.of("pattern", new String[] {pattern}, "locale", locale(annotation), "zone", zone));
    }

    /** A body is read alike for every client, so the request's language does not count here either. */
    private String locale(Annotation annotation) {
        String tag = member(annotation, "locale");
        return tag.equals(UNSET) ? settings.locale().toLanguageTag() : tag;
    }

    private static String member(Annotation annotation, String name) {
        return (String) Annotations.member(annotation, name);
    }
}
