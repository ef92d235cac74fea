package dev.typebridge.internal.rest;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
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

    private final Parts parts;

    BodyReader(Parts parts) {
        this.parts = parts;
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Exchange exchange = parts.exchanges().current();
        Endpoint endpoint = exchange == null ? null : exchange.endpoint();
        if (exchange == null || endpoint == null) {
            return context.proceed();
        }
        Optional<Reading> reading = readingFor(exchange, context.getType());
        if (reading.isPresent()) {
            return read(reading.get(), exchange);
        }
        Declaration body = endpoint.body();
        if (body == null || body.slot().type().rawType() != context.getType()) {
            return context.proceed();
        }
        exchange.body(Exchange.Body.TAKEN, null);
        Object value = context.proceed();
        exchange.body(Exchange.Body.READ, value);
        return value;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        Exchange exchange = parts.exchanges().current();
        return exchange != null && readingFor(exchange, type).isPresent();
    }

    @Override
    public @Nullable Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream stream) {
        Exchange exchange = Objects.requireNonNull(parts.exchanges().current());
        return read(readingFor(exchange, type).orElseThrow(), exchange);
    }

    /** The body is also read for {@code @FormParam}, by filters and by resolvers, and those reads must pass. */
    private static Optional<Reading> readingFor(Exchange exchange, Class<?> asked) {
        Endpoint endpoint = exchange.endpoint();
        Input input = endpoint == null ? null : endpoint.bodyInput();
        if (input == null || exchange.body() != Exchange.Body.UNREAD) {
            return Optional.empty();
        }
        TypeRef<?> declared = input.slot().type();
        boolean inOptional = declared.rawType() == Optional.class
                && declared.typeArgument(Optional.class, 0).rawType() == asked;
        return declared.rawType() == asked || inOptional
                ? Optional.of(new Reading(input, asked, inOptional, false, null))
                : Optional.empty();
    }

    private @Nullable Object read(Reading reading, Exchange exchange) {
        exchange.body(Exchange.Body.TAKEN, null);
        try {
            return reading.adapt(exchange.read(reading.input()));
        } catch (InvalidRequestException refusal) {
            exchange.refused(reading.input(), refusal);
            throw parts.sweep().answer(exchange);
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }
}
