package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ParameterStyles;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;

/** In Quarkus every provider is a bean. */
final class QuarkusParams implements RuntimeParams {

    @Override
    public boolean isConvertedByApplication(Class<?> raw, Type generic, Annotation[] annotations) {
        return CDI.current().select(ParamConverterProvider.class, Any.Literal.INSTANCE).stream()
                .filter(provider -> servesRequests(provider.getClass()))
                .anyMatch(provider -> provider.getConverter(raw, generic, annotations) != null);
    }

    /** The provider of a REST client is a bean too. */
    private static boolean servesRequests(Class<?> provider) {
        List<Class<?>> types = Types.hierarchy(provider);
        return types.stream().anyMatch(type -> type.isAnnotationPresent(Provider.class))
                && types.stream()
                        .map(type -> type.getAnnotation(ConstrainedTo.class))
                        .noneMatch(only -> only != null && only.value() == RuntimeType.CLIENT);
    }

    @Override
    public boolean reads(ParamSpec spec) {
        // It keeps the empty values of a form's list, unlike any other's.
        boolean isFormList = spec.source() == Source.FORM && spec.layers().size() > 1;
        return spec.element().rawType() == String.class
                && (spec.encoded() || isFormList)
                && QuarkusArguments.knowsContainersOf(spec)
                && spec.type().annotation(Delimiter.class).isEmpty()
                && ParameterStyles.separatorOf(spec).isEmpty();
    }
}
