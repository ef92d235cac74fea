package dev.typebridge.internal.cdi;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.internal.engine.Registration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets an enterprise bean refuse input, although its container wraps every unchecked exception. */
final class SessionBeans {

    private SessionBeans() {}

    static Registration unwrapping(Registration registration) {
        if (registration instanceof Registration.Link link) {
            return new Registration.Link(link.step(), link.origin(), link.declared(), (source, target, context) -> {
                Converter<?, ?> converter = link.factory().create(source, target, context);
                return converter == null ? null : unwrapping(converter);
            });
        }
        ConversionOverride override = ((Registration.Overriding) registration).override();
        return new Registration.Overriding(
                registration.origin(), (value, target) -> call(() -> override.convert(value, target)));
    }

    private static <S> Converter<S, Object> unwrapping(Converter<S, ?> converter) {
        return value -> call(() -> converter.convert(value));
    }

    private static @Nullable Object call(Supplier<@Nullable Object> conversion) {
        try {
            return conversion.get();
        } catch (RuntimeException e) {
            if (e.getClass().getPackageName().equals("jakarta.ejb") && e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw e;
        }
    }
}
