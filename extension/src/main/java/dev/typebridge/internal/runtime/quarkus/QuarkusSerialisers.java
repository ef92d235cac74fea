package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.type.Invoker;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Asks Quarkus for the readers and writers of one client, in the order in which it would try them. */
final class QuarkusSerialisers {

    private static final String RUNTIME = "org.jboss.resteasy.reactive.";

    private final Configuration client;
    private final Object serialisers;
    private final Invoker findReaders;
    private final Invoker findWriters;

    QuarkusSerialisers(Configuration client) throws ReflectiveOperationException {
        this.client = client;
        Class<?> resolvers = load("client.spi.ClientContextResolver");
        Object context = resolvers
                .getMethod("resolve", ClassLoader.class)
                .invoke(
                        resolvers.getMethod("getInstance").invoke(null),
                        Thread.currentThread().getContextClassLoader());
        this.serialisers =
                load("client.spi.ClientContext").getMethod("getSerialisers").invoke(context);
        this.findReaders = finder("findReaders");
        this.findWriters = finder("findWriters");
    }

    private Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(RUNTIME + name, true, client.getClass().getClassLoader());
    }

    private Invoker finder(String name) throws ReflectiveOperationException {
        return Invoker.of(serialisers
                .getClass()
                .getMethod(
                        name, load("common.jaxrs.ConfigurationImpl"), Class.class, MediaType.class, RuntimeType.class));
    }

    static boolean isForJsonb(Object provider) {
        return provider.getClass().getPackageName().equals(RUNTIME + "server.jsonb");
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
