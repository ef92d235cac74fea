package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.Converter;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.builtin.time.pattern.Coverage;
import dev.typebridge.internal.builtin.time.scan.FormatReaders;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.FormatFactory;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Gives {@link DateTimeFormat} its meaning. */
public record DateTimeFormats(Limits limits, DefaultForms defaults) implements FormatFactory {

    @Override
    public Class<? extends Annotation> annotation() {
        return DateTimeFormat.class;
    }

    @Override
    public String supportedTypes() {
        return "the dates and times of java.time, Month, DayOfWeek, Date, Calendar, the dates of java.sql, and Long";
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        DateTimeFormat read = target.annotation(DateTimeFormat.class).orElse(null);
        TemporalKind made = TemporalKind.ofTarget(target);
        if (read != null && made != null && (source.rawType() == String.class || counts(source, read, made))) {
            Form form = new FormatDeclaration(read, made, Coverage.Use.READ, context).form(defaults);
            return FormatReaders.of(source, limits, form.commas(), read.message(), parser(form, read.regex()));
        }
        DateTimeFormat printed = source.annotation(DateTimeFormat.class).orElse(null);
        TemporalKind held = TemporalKind.ofSource(source);
        if (printed == null || held == null || !(target.rawType() == String.class || counts(target, printed, held))) {
            return null;
        }
        Form form = new FormatDeclaration(printed, held, Coverage.Use.PRINT, context).form(defaults);
        if (target.rawType() == String.class) {
            return form::print;
        }
        return context.find(Types.STRING, target.withAnnotations(List.of()))
                .<Converter<Object, ?>>map(number -> value -> number.convert(form.print(value)))
                .orElse(null);
    }

    /** A number beside a moment that is declared to count seconds must not be taken for milliseconds. */
    private static boolean counts(TypeRef<?> other, DateTimeFormat format, TemporalKind kind) {
        return FormatReaders.isNumber(other)
                && format.epoch() != DateTimeFormat.Epoch.NONE
                && kind != TemporalKind.EPOCH_MILLIS;
    }

    private static Converter<String, Object> parser(Form form, String regex) {
        if (regex.isEmpty()) {
            return form::read;
        }
        Pattern gate = compile(regex);
        return text -> {
            if (!gate.matcher(text).matches()) {
                throw form.mismatch();
            }
            return form.read(text);
        };
    }

    private static Pattern compile(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new DeclarationException(
                    "The regex \"" + regex + "\" of @DateTimeFormat is malformed (" + e.getDescription()
                            + "). Write it as for java.util.regex.Pattern.",
                    e);
        }
    }
}
