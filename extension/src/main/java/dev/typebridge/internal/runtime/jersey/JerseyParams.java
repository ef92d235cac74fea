package dev.typebridge.internal.runtime.jersey;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.input.VerbatimItems;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.text.StaticFactoryFirst;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks Jersey's injection manager, since its configuration does not list what a binder or CDI contributes. */
final class JerseyParams implements RuntimeParams {

    private static final String INJECT = "org.glassfish.jersey.internal.inject.";

    private final Object injectionManager;
    private final Invoker getInstance;
    private final Invoker getAllInstances;

    /** Null in a client. */
    private final @Nullable Class<?> valueProvider;

    @StaticFactoryFirst
    private static final class Annotated {}

    JerseyParams(FeatureContext context, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("let the application's own providers win");
        this.injectionManager = Objects.requireNonNull(internals
                .method(INJECT + "InjectionManagerSupplier", "getInjectionManager")
                .invoke(context));
        this.getInstance = internals.method(INJECT + "InjectionManager", "getInstance", Class.class);
        this.getAllInstances = internals.method(INJECT + "InjectionManager", "getAllInstances", Type.class);
        this.valueProvider = context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT
                ? null
                : internals.type("org.glassfish.jersey.server.spi.internal.ValueParamProvider");
    }

    @Nullable
    Object instanceOf(Class<?> contract) {
        return getInstance.invoke(injectionManager, contract);
    }

    <T> Stream<T> applicationsOwn(Class<T> contract) {
        List<?> all = (List<?>) Objects.requireNonNull(getAllInstances.invoke(injectionManager, contract));
        return all.stream()
                .filter(provider -> !ClassOrigins.KNOWN.isOfRuntime(provider.getClass()))
                .map(contract::cast);
    }

    @Override
    public boolean isConvertedByApplication(Class<?> raw, Type generic, Annotation[] annotations) {
        return applicationsOwn(ParamConverterProvider.class)
                .anyMatch(provider -> provider.getConverter(raw, generic, annotations) != null);
    }

    /** An application's value provider may fill a parameter of any type. */
    @Override
    public boolean mayRead(ParamSpec spec) {
        return valueProvider != null && applicationsOwn(valueProvider).findAny().isPresent();
    }

    /** Jersey prefers {@code valueOf} and {@code fromString} to a constructor. */
    @Override
    public TypeRef<?> targetOf(ParamSpec spec) {
        return Types.annotate(spec.type(), List.of(Annotated.class.getAnnotations()));
    }

    /** Jersey takes the default for every item that is null, unless it is a string. */
    @Override
    public VerbatimItems itemsOf(ParamSpec spec) {
        return new VerbatimItems(spec, null, spec.element().rawType() == String.class ? null : spec.defaultValue());
    }
}
