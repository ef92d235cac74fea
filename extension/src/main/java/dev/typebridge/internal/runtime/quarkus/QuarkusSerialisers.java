package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.bootstrap.Bootstrap;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Asks Quarkus for the readers and writers of one client, in the order in which it would try them. */
final class QuarkusSerialisers {

    private static final String SPI = "org.jboss.resteasy.reactive.client.spi.";

    private final Configuration client;
    private final Object serialisers;
    private final Invoker findReaders;
    private final Invoker findWriters;

    QuarkusSerialisers(Configuration client, RuntimeInternals internals) {
        this.client = client;
        Object resolver =
                internals.method(SPI + "ClientContextResolver", "getInstance").invoke(null);
        Object context = internals
                .method(SPI + "ClientContextResolver", "resolve", ClassLoader.class)
                .invoke(resolver, Bootstrap.applicationLoader());
        this.serialisers = Objects.requireNonNull(
                internals.method(SPI + "ClientContext", "getSerialisers").invoke(context));
        Class<?>[] query = {
            internals.type(QuarkusBodies.COMMON + "jaxrs.ConfigurationImpl"),
            Class.class,
            MediaType.class,
            RuntimeType.class
        };
        this.findReaders = internals.method(serialisers.getClass(), "findReaders", query);
        this.findWriters = internals.method(serialisers.getClass(), "findWriters", query);
    }

    static boolean isForJsonb(Object provider) {
        return provider.getClass().getPackageName().equals(QuarkusBodies.JSONB_PACKAGE);
    }

    Stream<?> readers(Class<?> type, MediaType media) {
        return find(findReaders, type, media);
    }

    Stream<?> writers(Class<?> type, MediaType media) {
        return find(findWriters, type, media);
    }

    private Stream<?> find(Invoker finder, Class<?> type, MediaType media) {
        return ((List<?>) Objects.requireNonNull(finder.invoke(serialisers, client, type, media, RuntimeType.CLIENT)))
                .stream();
    }
}
