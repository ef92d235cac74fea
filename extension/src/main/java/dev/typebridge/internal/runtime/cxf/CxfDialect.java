package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.client.BeanMember;
import dev.typebridge.internal.client.ClientArgument;
import dev.typebridge.internal.client.ClientDialect;
import dev.typebridge.internal.client.QueryStyle;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.client.ClientRequestContext;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** The client of Apache CXF, inside TomEE. Its message, and the exchange around that, are maps by class name. */
public final class CxfDialect implements ClientDialect {

    /** The writer of bodies needs this, which is set only for a call that had one. */
    private static final String BODY_INDEX = "proxy.method.parameter.body.index";

    private final Invoker messageOf;
    private final Invoker exchangeOf;

    public CxfDialect(RuntimeInternals internals) {
        this.messageOf = internals.method("org.apache.cxf.jaxrs.impl.AbstractPropertiesImpl", "getMessage");
        this.exchangeOf = internals.method(CxfRequests.MESSAGE, "getExchange");
    }

    @Override
    public QueryStyle queryStyle(RestClientBuilder builder) {
        if (isSet(builder, "expand.query.value.as.collection")) {
            return QueryStyle.COMMA_SEPARATED;
        }
        return isSet(builder, "use.array.syntax.for.query.values") ? QueryStyle.ARRAY_PAIRS : QueryStyle.MULTI_PAIRS;
    }

    private static boolean isSet(RestClientBuilder builder, String property) {
        return Boolean.parseBoolean(String.valueOf(builder.getConfiguration().getProperty(property)));
    }

    /** The standard property is not set for a sub-resource. */
    @Override
    public @Nullable Method invokedMethod(ClientRequestContext request) {
        return (Method) get(get(request, messageOf), exchangeOf).get(Method.class.getName());
    }

    @Override
    public Collection<?> providers(RestClientBuilder builder) {
        return builder.getConfiguration().getInstances();
    }

    @Override
    public boolean convertsElements() {
        return true;
    }

    @Override
    public List<?> arguments(ClientRequestContext request) {
        return get(request, messageOf).get(List.class.getName()) instanceof List<?> all ? all : List.of();
    }

    @Override
    public boolean tellsDeclaredType() {
        return false;
    }

    /** The annotations of a setter are not passed on, nor any for a variable in the path of the interface. */
    @Override
    public boolean goesUnnamed(
            ClientArgument argument, Class<?> raw, @Nullable Type generic, boolean withoutAnnotations) {
        return argument.isInPathOfInterface() || argument.declaration().site() == ParamDeclaration.Site.SETTER;
    }

    @Override
    public boolean sends(BeanMember member) {
        return member.kind() != BeanMember.Kind.GETTER;
    }

    @Override
    public void addForm(ClientRequestContext request) {
        ClientDialect.super.addForm(request);
        get(request, messageOf).put(BODY_INDEX, -1);
    }

    @Override
    public Optional<String> failureOf(ParamSpec spec) {
        Class<?> raw = spec.type().rawType();
        boolean isRepeated =
                spec.source() == Source.QUERY || spec.source() == Source.MATRIX || spec.source() == Source.FORM;
        return isRepeated && raw.isArray() && raw.getComponentType().isPrimitive()
                ? Optional.of("CXF's client casts every array to Object[], so a call will throw a ClassCastException."
                        + " Declare a List, or an array of the wrapper type.")
                : Optional.empty();
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> get(Object owner, Invoker getter) {
        return (Map<String, Object>) Objects.requireNonNull(getter.invoke(owner));
    }
}
