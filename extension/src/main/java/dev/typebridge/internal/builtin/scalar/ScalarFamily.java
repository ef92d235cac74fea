package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.ConverterFactory;
import dev.typebridge.internal.builtin.scalar.enums.Enums;
import dev.typebridge.internal.builtin.scalar.mask.MaskFormats;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.FormatFactory;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The single values that are neither numbers nor times. */
public final class ScalarFamily {

    private ScalarFamily() {}

    public static List<FormatFactory> formats(Settings settings) {
        return List.of(new MaskFormats());
    }

    public static List<ConverterFactory> converters(
            Settings settings, @Nullable ClassLoader classes, @Nullable ClassLoader resources) {
        Limits limits = settings.limits();
        List<ConverterFactory> all = new ArrayList<>(List.of(
                TextForm.scalar(Boolean.class, limits, Commas.SEPARATE, new Booleans(), Object::toString),
                TextForm.scalar(
                        AtomicBoolean.class,
                        limits,
                        Commas.SEPARATE,
                        text -> new AtomicBoolean(Booleans.parse(text)),
                        Object::toString),
                new Cast<>(Boolean.class, AtomicBoolean.class, AtomicBoolean::new),
                new Cast<>(AtomicBoolean.class, Boolean.class, AtomicBoolean::get),
                new TextForm<>(Character.class, new CharacterReader(limits), Object::toString),
                new Enums(limits),
                TextForm.scalar(UUID.class, limits, Commas.SEPARATE, new Uuids(), UUID::toString),
                TextForm.scalar(Locale.class, limits, Commas.SEPARATE, LocaleNames::parse, Locale::toLanguageTag),
                TextForm.scalar(Currency.class, limits, Commas.SEPARATE, Currencies::parse, Currency::getCurrencyCode),
                TextForm.scalar(Charset.class, limits, Commas.SEPARATE, Charsets::parse, Charset::name),
                new TextForm<>(Pattern.class, new Regexes(limits), Regexes::print),
                new TextForm<>(Properties.class, new PropertiesText(limits), PropertiesText::print)));
        all.addAll(Addresses.converters(limits));
        all.addAll(Strings.converters());
        if (classes != null) {
            all.add(new ClassNames(classes, limits));
        }
        if (resources != null) {
            all.add(new ClasspathResources(resources, limits));
        }
        return List.copyOf(all);
    }
}
