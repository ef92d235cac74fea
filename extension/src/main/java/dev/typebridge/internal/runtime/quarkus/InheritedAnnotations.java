package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the declaration behind a call of {@code getConverter}, to which Quarkus passes only the annotations of the
 * implementing method. It asks about a method's parameters in their order, right after showing the method to dynamic features, and passes one
 * array for all calls about one parameter. For the one thread that starts the application.
 */
final class InheritedAnnotations {

    private Class<?>[] types = {};
    private List<ParamDeclaration> parameters = List.of();
    private int index;
    private Annotation @Nullable [] last;

    void begin(Method method, List<ParamDeclaration> declared) {
        types = method.getParameterTypes();
        parameters = declared;
        index = -1;
    }

    @SuppressWarnings("ReferenceEquality")
    ConverterRequest complete(Class<?> raw, Annotation[] given, ConverterRequest converterRequest) {
        if (given != last) {
            last = given;
            do {
                index++;
            } while (index < parameters.size() && layer(raw, converterRequest).isEmpty());
        }
        return index < parameters.size()
                ? layer(raw, converterRequest)
                        .map(type -> new ConverterRequest(
                                parameters.get(index).spec().withType(type)))
                        .orElse(converterRequest)
                : converterRequest;
    }

    private Optional<TypeRef<?>> layer(Class<?> raw, ConverterRequest converterRequest) {
        ParamSpec spec = parameters.get(index).spec();
        if (!spec.isNamed()
                || !spec.type()
                        .annotations()
                        .containsAll(converterRequest.spec().type().annotations())) {
            return Optional.empty();
        }
        // In a generic superclass, the parameter's class is that of a type variable's bound.
        return raw == types[index]
                ? Optional.of(spec.type())
                : spec.layers().stream().filter(layer -> layer.rawType() == raw).findFirst();
    }
}
