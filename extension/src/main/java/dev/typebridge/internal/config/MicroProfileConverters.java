package dev.typebridge.internal.config;

import dev.typebridge.ConverterFactory;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.ConverterOrigin;
import dev.typebridge.internal.engine.Registration;
import dev.typebridge.internal.message.Log;
import dev.typebridge.internal.text.Whitespace;
import dev.typebridge.internal.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.eclipse.microprofile.config.spi.Converter;

/** Makes converters of the {@code Converter} services of MicroProfile Config. */
final class MicroProfileConverters {

    private static final int DEFAULT_PRIORITY = 100;

    /** Behind the beans, which were written for Typebridge. */
    private static final int RANK = 2 * ConverterOrigin.DEFAULT_PRIORITY;

    private MicroProfileConverters() {}

    static List<Registration> of(ClassLoader loader) {
        List<Converter<?>> services = new ArrayList<>();
        try {
            MicroProfileConverters.class.getModule().addUses(Converter.class);
            ServiceLoader.load(Converter.class, loader).forEach(services::add);
        } catch (ServiceConfigurationError e) {
            // Whether that is fatal is for MicroProfile Config to say.
            Log.get().log(System.Logger.Level.WARNING, "Cannot load a MicroProfile converter", e);
        }
        // There the higher priority wins; here, of equal ones, the first.
        services.sort(Comparator.<Converter<?>>comparingInt(service ->
                        ConverterOrigin.priorityOf(service.getClass()).orElse(DEFAULT_PRIORITY))
                .reversed());
        return services.stream().map(MicroProfileConverters::registrationOf).toList();
    }

    private static Registration registrationOf(Converter<?> service) {
        TypeRef<?> type = TypeRef.of(service.getClass()).typeArgument(Converter.class, 0);
        ConverterFactory factory = (source, target, context) -> {
            if (source.rawType() != String.class || !serves(type, target, context)) {
                return null;
            }
            return (String text) ->
                    Whitespace.isBlank(text) && !Types.isSubtype(type, Types.STRING) ? null : service.convert(text);
        };
        ConverterOrigin origin = new ConverterOrigin(service.getClass().getName(), RANK, service.getClass()::equals);
        return new Registration.Link(ChainStep.GENERIC, origin, null, factory);
    }

    /** Servers and libraries bring converters for the JDK's types too, which must not change how requests are read. */
    private static boolean serves(TypeRef<?> type, TypeRef<?> target, ConverterFactory.Context context) {
        return type.rawType() != Object.class
                && Types.isSame(type, target)
                && (!Types.isJdk(type.rawType())
                        || target.annotation(Setting.class).isPresent()
                        || context.next().isEmpty());
    }
}
