package dev.typebridge.internal.runtime.resteasy;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.builtin.scalar.enums.WireNames;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.input.VerbatimItems;
import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.core.Configuration;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.stream.Stream;

/** Asks RESTEasy's provider factory, which is also its configuration. */
final class ResteasyParams implements RuntimeParams {

    private final Object factory;
    private final Invoker converterOf;
    private final Invoker unmarshallerOf;
    private final Invoker headerDelegateOf;

    ResteasyParams(Configuration factory, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("let the application's own providers win");
        this.factory = factory;
        this.converterOf =
                internals.method(factory.getClass(), "getParamConverter", Class.class, Type.class, Annotation[].class);
        this.unmarshallerOf = internals.method(factory.getClass(), "createStringParameterUnmarshaller", Class.class);
        this.headerDelegateOf = internals.method(factory.getClass(), "getHeaderDelegate", Class.class);
    }

    @Override
    public boolean isConvertedByApplication(Class<?> raw, Type generic, Annotation[] annotations) {
        return converterOf.invoke(factory, raw, generic, annotations) != null
                || unmarshallerOf.invoke(factory, raw) != null;
    }

    @Override
    public boolean reads(ParamSpec spec) {
        Class<?> element = spec.element().rawType();
        Object delegate = spec.source() == Source.HEADER ? headerDelegateOf.invoke(factory, element) : null;
        return (delegate != null && !ClassOrigins.KNOWN.isOfRuntime(delegate.getClass()))
                || (element.isEnum()
                        && hasAnnotation(element, "jakarta.xml.bind.annotation.XmlEnum")
                        && !new WireNames(element).coverFactory())
                || spec.type().annotations().stream()
                        .anyMatch(annotation -> hasAnnotation(
                                annotation.annotationType(),
                                "org.jboss.resteasy.annotations.StringParameterUnmarshallerBinder"));
    }

    private static boolean hasAnnotation(Class<?> type, String name) {
        return Stream.of(type.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals(name));
    }

    /** RESTEasy has null for an empty matrix value, and takes the default for it. */
    @Override
    public VerbatimItems itemsOf(ParamSpec spec) {
        return new VerbatimItems(spec, spec.defaultValue(), null);
    }
}
