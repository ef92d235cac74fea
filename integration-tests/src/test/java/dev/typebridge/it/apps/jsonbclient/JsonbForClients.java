package dev.typebridge.it.apps.jsonbclient;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

/**
 * For Quarkus. Stands in for {@code quarkus-rest-client-jsonb}, whose parent POM does not resolve, and which does only
 * this: it offers clients the JSON-B reader and writer of Quarkus as built-in ones. It works by reflection, since the
 * classes of Quarkus would displace Jersey's on the class path of the tests.
 */
@ApplicationScoped
public class JsonbForClients {

    private static final List<String> READ = List.of(MediaType.APPLICATION_JSON);
    private static final List<String> WRITTEN =
            List.of(MediaType.APPLICATION_JSON, "application/x-ndjson", "application/stream+json");

    void register(@Observes Startup event, Jsonb jsonb) throws ReflectiveOperationException {
        Class<?> resolvers = type("client.spi.ClientContextResolver");
        Object context = resolvers
                .getMethod("resolve", ClassLoader.class)
                .invoke(
                        resolvers.getMethod("getInstance").invoke(null),
                        Thread.currentThread().getContextClassLoader());
        Object serialisers =
                type("client.spi.ClientContext").getMethod("getSerialisers").invoke(context);
        for (String kind : List.of("Reader", "Writer")) {
            Object provider = type("server.jsonb.JsonbMessageBody" + kind)
                    .getConstructor(Jsonb.class)
                    .newInstance(jsonb);
            Object factory = type("common.core.UnmanagedBeanFactory")
                    .getConstructor(Object.class)
                    .newInstance(provider);
            Class<?> entries = type("common.model.Resource" + kind);
            Object entry = entries.getConstructor().newInstance();
            entries.getMethod("setFactory", type("spi.BeanFactory")).invoke(entry, factory);
            entries.getMethod("setMediaTypeStrings", List.class).invoke(entry, kind.equals("Reader") ? READ : WRITTEN);
            entries.getMethod("setConstraint", RuntimeType.class).invoke(entry, RuntimeType.CLIENT);
            entries.getMethod("setBuiltin", boolean.class).invoke(entry, true);
            serialisers
                    .getClass()
                    .getMethod("add" + kind, Class.class, entries)
                    .invoke(serialisers, Object.class, entry);
        }
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("org.jboss.resteasy.reactive." + name);
    }
}
