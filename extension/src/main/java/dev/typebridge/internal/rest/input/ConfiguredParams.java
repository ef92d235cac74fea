package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamSpec;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Knows of the providers that the standard API lists, and so must assume that the runtime may read anything. */
public record ConfiguredParams(Configuration configuration) implements RuntimeParams {

    @Override
    public boolean isConvertedByApplication(Class<?> raw, Type generic, Annotation[] annotations) {
        return configuration.getInstances().stream()
                .anyMatch(provider -> provider instanceof ParamConverterProvider own
                        && !ClassOrigins.KNOWN.isOfRuntime(own.getClass())
                        && own.getConverter(raw, generic, annotations) != null);
    }

    @Override
    public boolean mayRead(ParamSpec spec) {
        return true;
    }
}
