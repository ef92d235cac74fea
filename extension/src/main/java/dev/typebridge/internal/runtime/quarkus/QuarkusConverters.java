package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParameterConverters;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceMethod;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ParamConverter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Quarkus leaves annotations out when it calls {@code getConverter}, so equal arguments may mean different parameters. */
final class QuarkusConverters extends ParameterConverters implements DynamicFeature {

    private final BridgeContext bridge;
    private final String deploymentClass;
    private final String askingForField;
    private final InheritedAnnotations inherited = new InheritedAnnotations();

    /** Takes the class and the method from which Quarkus asks about a field. */
    QuarkusConverters(BridgeContext bridge, String deploymentClass, String askingForField) {
        super(bridge);
        this.bridge = bridge;
        this.deploymentClass = deploymentClass;
        this.askingForField = askingForField;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        Class<?> type = resource.getResourceClass();
        Method method = resource.getResourceMethod();
        if (type != null && method != null) {
            inherited.begin(
                    method,
                    bridge.resources()
                            .of(type)
                            .method(method)
                            .map(ResourceMethod::parameters)
                            .orElse(List.of()));
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        if (annotations == null || bridge.extractors().foreignParams().isAsking()) {
            return null;
        }
        ParamSpec spec = inherited
                .complete(raw, annotations, ConverterRequest.of(raw, generic, annotations))
                .spec();
        return (ParamConverter<T>)
                converterFor(new ConverterRequest(spec, wrapsAgain(spec))).orElse(null);
    }

    /** Quarkus wraps the answer for an {@code Optional} field, not for a parameter, and only the caller tells which it is. */
    private boolean wrapsAgain(ParamSpec spec) {
        return spec.type().rawType() == Optional.class
                && StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().equals(deploymentClass)
                                        && frame.getMethodName().equals(askingForField)));
    }
}
