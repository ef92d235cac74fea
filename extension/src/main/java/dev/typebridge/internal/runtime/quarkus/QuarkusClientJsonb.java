package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.Jsonbs;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Under JSON-B the client of Quarkus asks no resolver, and its reader and writer also serve plain clients. So each
 * MicroProfile client gets a pair of its own, made with a replacement for the {@code Jsonb} bean.
 */
@Consumes(MediaType.APPLICATION_JSON)
@Produces({MediaType.APPLICATION_JSON, "application/x-ndjson", "application/stream+json"})
public final class QuarkusClientJsonb implements MessageBodyReader<Object>, MessageBodyWriter<Object> {

    private final QuarkusSerialisers serialisers;
    private final MessageBodyReader<Object> reader;
    private final MessageBodyWriter<Object> writer;

    @SuppressWarnings("unchecked") // Both are for any object.
    private QuarkusClientJsonb(QuarkusSerialisers serialisers, Object reader, Object writer) {
        this.serialisers = serialisers;
        this.reader = (MessageBodyReader<Object>) reader;
        this.writer = (MessageBodyWriter<Object>) writer;
    }

    /** Does nothing where the client lacks JSON-B. */
    static void register(FeatureContext context, DefaultConverters converters, RuntimeInternals internals) {
        QuarkusSerialisers serialisers = new QuarkusSerialisers(context.getConfiguration(), internals);
        Optional<?> reader = serialisers
                .readers(Object.class, MediaType.APPLICATION_JSON_TYPE)
                .filter(QuarkusSerialisers::isForJsonb)
                .findFirst();
        Optional<?> writer = serialisers
                .writers(Object.class, MediaType.APPLICATION_JSON_TYPE)
                .filter(QuarkusSerialisers::isForJsonb)
                .findFirst();
        if (reader.isPresent() && writer.isPresent()) {
            Jsonb jsonb = Jsonbs.inPlaceOf(
                    new QuarkusProxies(internals).bean(Jsonb.class).orElseThrow(), converters);
            // Quarkus orders readers and writers by opposite priorities. A registered provider with the
            // priority and the media types of the built-in ones comes before them in both lists.
            context.register(new QuarkusClientJsonb(
                    serialisers, remade(reader.get(), jsonb, internals), remade(writer.get(), jsonb, internals)));
        }
    }

    private static Object remade(Object provider, Jsonb jsonb, RuntimeInternals internals) {
        return Objects.requireNonNull(internals
                .constructor(provider.getClass().getName(), Jsonb.class)
                .invoke(null, jsonb));
    }

    /** A body that would go to another provider, such as one of the application's, still does. */
    private static boolean goesToJsonb(Stream<?> providers, Predicate<Object> takes) {
        return providers
                .filter(each -> !(each instanceof QuarkusClientJsonb) && takes.test(each))
                .findFirst()
                .filter(QuarkusSerialisers::isForJsonb)
                .isPresent();
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return goesToJsonb(
                serialisers.readers(type, media),
                other -> ((MessageBodyReader<?>) other).isReadable(type, generic, annotations, media));
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return reader.readFrom(type, generic, annotations, media, headers, body);
    }

    @Override
    public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return goesToJsonb(
                serialisers.writers(type, media),
                other -> ((MessageBodyWriter<?>) other).isWriteable(type, generic, annotations, media));
    }

    @Override
    public void writeTo(
            Object value,
            Class<?> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        writer.writeTo(value, type, generic, annotations, media, headers, body);
    }
}
