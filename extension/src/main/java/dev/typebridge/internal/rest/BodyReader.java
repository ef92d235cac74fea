package dev.typebridge.internal.rest;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Fills the parameter that takes the body's place. It acts as an interceptor, which comes before the runtime chooses
 * among readers by media type; it is a reader too, for runtimes that want one to exist. It comes before the
 * application's interceptors, since those have seen a bound form already, in {@link FormIntake}.
 */
@Priority(Integer.MIN_VALUE / 2)
@Consumes(MediaType.WILDCARD)
public final class BodyReader implements ReaderInterceptor, MessageBodyReader<Object> {

    private final BridgeContext bridge;

    BodyReader(BridgeContext bridge) {
        this.bridge = bridge;
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        RequestState state = bridge.currentRequest().current();
        Endpoint endpoint = state == null ? null : state.endpoint();
        if (state != null && endpoint == null && context.getType() == Form.class) {
            state.request().formWasIntercepted();
        }
        if (state == null || endpoint == null) {
            return context.proceed();
        }
        Optional<ParamMatch> match = matchFor(state, context.getType());
        if (match.isPresent()) {
            return read(match.get(), state);
        }
        ParamDeclaration body = endpoint.body();
        if (body == null || body.spec().type().rawType() != context.getType()) {
            return context.proceed();
        }
        state.body(RequestState.Body.TAKEN, null);
        Object value = context.proceed();
        state.body(RequestState.Body.READ, value);
        return value;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        RequestState state = bridge.currentRequest().current();
        return state != null && matchFor(state, type).isPresent();
    }

    @Override
    public @Nullable Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream stream) {
        RequestState state = Objects.requireNonNull(bridge.currentRequest().current());
        return read(matchFor(state, type).orElseThrow(), state);
    }

    /** The body is also read for {@code @FormParam}, by filters and by resolvers, and those reads must pass. */
    private static Optional<ParamMatch> matchFor(RequestState state, Class<?> asked) {
        Endpoint endpoint = state.endpoint();
        ParamExtractor extractor = endpoint == null ? null : endpoint.bodyExtractor();
        if (extractor == null || state.body() != RequestState.Body.UNREAD) {
            return Optional.empty();
        }
        TypeRef<?> declared = extractor.spec().type();
        boolean inOptional = declared.rawType() == Optional.class
                && declared.typeArgument(Optional.class, 0).rawType() == asked;
        return declared.rawType() == asked || inOptional
                ? Optional.of(new ParamMatch(extractor, asked, inOptional, false, null))
                : Optional.empty();
    }

    private @Nullable Object read(ParamMatch match, RequestState state) {
        state.body(RequestState.Body.TAKEN, null);
        try {
            return match.adapt(state.read(match.extractor()));
        } catch (InvalidRequestException refusal) {
            state.refused(match.extractor(), refusal);
            throw bridge.errorCollector().answer(state);
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }
}
