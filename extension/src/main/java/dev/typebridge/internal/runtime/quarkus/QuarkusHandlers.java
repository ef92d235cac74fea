package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The chain of handlers through which Quarkus takes one request. */
final class QuarkusHandlers {

    private static final String SERVER = "org.jboss.resteasy.reactive.server.";

    private final Field handlers;
    private final Class<?> handler;

    QuarkusHandlers(Class<?> requestType, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("read forms and fill collections");
        this.handlers = internals.field(requestType, "handlers");
        this.handler = internals.type(SERVER + "spi.ServerRestHandler");
    }

    /** Gives the position after the last handler of a class, or 0 if there is none. */
    int after(Object request, Class<?> type) {
        List<Object> chain = chainOf(request);
        int at = chain.size();
        while (at > 0 && !type.isInstance(chain.get(at - 1))) {
            at--;
        }
        return at;
    }

    private List<Object> chainOf(Object request) {
        return Arrays.asList((Object[]) Objects.requireNonNull(Invoker.read(handlers, request)));
    }

    /** All requests for a method share its chain, so this one gets a copy. */
    void insert(Object request, int position, Object added) {
        List<Object> longer = new ArrayList<>(chainOf(request));
        longer.add(position, added);
        Invoker.write(handlers, request, longer.toArray((Object[]) Array.newInstance(handler, 0)));
    }

    Object handlerFor(RequestAccess.BodyTask task) {
        return Proxies.implement(handler, (self, method, given) -> {
            task.run();
            return null;
        });
    }
}
