package dev.typebridge.benchmarks.job;

import dev.typebridge.Converters;
import io.micronaut.core.convert.MutableConversionService;
import java.util.Locale;
import org.springframework.format.datetime.standard.DateTimeFormatterRegistrar;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.format.support.FormattingConversionService;

/** Each library with its defaults, ISO dates, and the application's converter. */
final class Services {

    private Services() {}

    static Converters typebridge() {
        return Converters.builder()
                .add(String.class, Sku.class, Sku::read)
                .locale(Locale.GERMANY)
                .build();
    }

    static FormattingConversionService spring() {
        FormattingConversionService service = new DefaultFormattingConversionService();
        DateTimeFormatterRegistrar dates = new DateTimeFormatterRegistrar();
        dates.setUseIsoFormat(true);
        dates.registerFormatters(service);
        service.addConverter(String.class, Sku.class, Sku::read);
        return service;
    }

    static MutableConversionService micronaut() {
        MutableConversionService service = MutableConversionService.create();
        service.addConverter(String.class, Sku.class, Sku::read);
        return service;
    }
}
