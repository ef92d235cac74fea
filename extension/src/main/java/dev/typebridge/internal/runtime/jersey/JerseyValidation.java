package dev.typebridge.internal.runtime.jersey;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.validation.Constraints;
import jakarta.validation.MessageInterpolator;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ContextResolver;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Words the violations that Typebridge finds with the interpolator of the application's {@code ValidationConfig}. */
final class JerseyValidation {

    private final Class<?> configType;
    private final JerseyParams params;
    private final Invoker interpolatorOf;

    JerseyValidation(Class<?> configType, JerseyParams params, RuntimeInternals internals) {
        this.configType = configType;
        this.params = params;
        this.interpolatorOf = internals
                .neededTo("use the application's message interpolator")
                .method(configType, "getMessageInterpolator");
    }

    /** The application's resolvers can be asked only once Jersey deploys the methods. */
    DynamicFeature sharingWith(Constraints constraints) {
        AtomicBoolean first = new AtomicBoolean(true);
        return new DynamicFeature() {
            @Override
            public void configure(ResourceInfo resource, FeatureContext context) {
                if (first.getAndSet(false)) {
                    applicationsInterpolator()
                            .ifPresent(own ->
                                    constraints.validators().ifPresent(validators -> validators.interpolateWith(own)));
                }
            }
        };
    }

    private Optional<MessageInterpolator> applicationsInterpolator() {
        return params.applicationsOwn(ContextResolver.class)
                .filter(resolver -> TypeRef.of(resolver.getClass())
                                .typeArgument(ContextResolver.class, 0)
                                .rawType()
                        == configType)
                .flatMap(resolver -> Stream.ofNullable(((ContextResolver<?>) resolver).getContext(configType)))
                .flatMap(config -> Stream.ofNullable((MessageInterpolator) interpolatorOf.invoke(config)))
                .findFirst();
    }
}
