package dev.typebridge.internal.builtin.number;

import dev.typebridge.Converter;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.message.Locales;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.FormatFactory;
import dev.typebridge.internal.text.ScalarReader;
import java.util.IllformedLocaleException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives meaning to {@link NumberFormat}. */
record NumberFormats(Limits limits) implements FormatFactory {

    @Override
    public Class<NumberFormat> annotation() {
        return NumberFormat.class;
    }

    @Override
    public String supportedTypes() {
        return "primitive numbers, their wrappers, BigInteger, BigDecimal, Number, AtomicInteger and AtomicLong";
    }

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean reads = source.rawType() == String.class;
        TypeRef<?> annotated = reads ? target : source;
        NumberFormat format = annotated.annotation(NumberFormat.class).orElse(null);
        NumberType type = NumberType.of(annotated).orElse(null);
        if (format == null || type == null || (!reads && target.rawType() != String.class)) {
            return null;
        }
        NumberLayout layout =
                NumberLayout.of(format, format.locale().isEmpty() ? context.locale() : locale(format.locale()));
        FormattedPrinter printer = new FormattedPrinter(layout, limits);
        if (!reads) {
            return printer;
        }
        FormattedParser parser = new FormattedParser(layout, type, limits, printer.example(type));
        return new ScalarReader<Number>(limits, commas(format, layout, type), text -> {
            try {
                return parser.parse(text);
            } catch (Refusal refusal) {
                throw refusal.saying(format.message());
            }
        });
    }

    /** Whether a list splits must not depend on who is asking, so a locale that can vary counts as having commas. */
    private static Commas commas(NumberFormat format, NumberLayout layout, NumberType type) {
        boolean digitsOnly = type.isWhole()
                && !layout.template().isGroupingUsed()
                && layout.template().getMaximumFractionDigits() == 0;
        boolean commaless = digitsOnly
                || (!format.locale().isEmpty() && !layout.separators().includeComma());
        return commaless && !layout.hasCommaInAffix() ? Commas.SEPARATE : Commas.BELONG;
    }

    private static Locale locale(String tag) {
        try {
            Locale locale =
                    new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
            if (Locales.known(locale).isPresent()) {
                return locale;
            }
        } catch (IllformedLocaleException malformed) {
            // It gets the same advice as an unknown language.
        }
        throw new DeclarationException(
                "@NumberFormat(locale = \"" + tag + "\") names no known locale. Write a language tag"
                        + " such as \"de\" or \"de-CH\", or leave it out to use the caller's locale.");
    }
}
