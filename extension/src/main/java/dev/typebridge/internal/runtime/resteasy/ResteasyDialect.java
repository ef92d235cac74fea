package dev.typebridge.internal.runtime.resteasy;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.client.BeanMember;
import dev.typebridge.internal.client.ClientArgument;
import dev.typebridge.internal.client.ClientDialect;
import dev.typebridge.internal.client.QueryStyle;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** RESTEasy's client, inside WildFly and Open Liberty. */
public final class ResteasyDialect implements ClientDialect {

    private static final String LOCATOR = "org.jboss.resteasy.client.jaxrs.internal.proxy.SubResourceInvoker";
    private static final int FRAMES = 20;

    private final Field style;

    public ResteasyDialect(RestClientBuilder builder, RuntimeInternals internals) {
        internals.type(LOCATOR);
        this.style = internals.field(builder.getClass(), "queryParamStyle");
    }

    @Override
    public RuntimeParams params(FeatureContext context) {
        return new ResteasyParams(context.getConfiguration(), new RuntimeInternals(context));
    }

    @Override
    public QueryStyle queryStyle(RestClientBuilder builder) {
        return QueryStyle.named(Invoker.read(style, builder));
    }

    /** A locator's values are converted by their class alone. */
    @Override
    public boolean goesUnnamed(
            ClientArgument argument, Class<?> raw, @Nullable Type generic, boolean withoutAnnotations) {
        ParamSpec spec = argument.spec();
        return withoutAnnotations
                && argument.isOfLocator()
                && (spec.source() == Source.PATH || spec.source() == Source.MATRIX)
                && Types.boxed(spec.type()).isAssignableFrom(raw);
    }

    /** So are the values of any other parameter that no provider has claimed, and only the caller tells them apart. */
    @Override
    public boolean meansUnnamed() {
        return StackWalker.getInstance()
                .walk(frames -> frames.limit(FRAMES)
                        .anyMatch(frame -> frame.getClassName().equals(LOCATOR)));
    }

    @Override
    public boolean asksNoConverterFor(ClientArgument argument) {
        return argument.isOfLocator() && argument.spec().type().rawType() == String.class;
    }

    @Override
    public boolean sends(BeanMember member) {
        return member.kind() != BeanMember.Kind.WRITER;
    }
}
