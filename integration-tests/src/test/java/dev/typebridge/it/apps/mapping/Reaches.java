package dev.typebridge.it.apps.mapping;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.runtime.ServerAdapters;
import dev.typebridge.internal.runtime.quarkus.QuarkusJson;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Makes this runtime's adapters once for each of their reaches into the runtime, with that one taken away. */
@Path("reaches")
@RequestScoped
@Produces("text/plain")
public class Reaches {

    private static final Map<String, String> OUTCOMES = new ConcurrentHashMap<>();

    @Provider
    public static class AtStart implements Feature {
        @Override
        public boolean configure(FeatureContext context) {
            takeEachAway(context, "", internals -> ServerAdapters.find(context, internals));
            if (context.getClass().getName().startsWith("org.jboss.resteasy.reactive.")) {
                FeatureContext inert = (FeatureContext) Proxies.implement(
                        FeatureContext.class,
                        (self, method, given) ->
                                method.getName().equals("getConfiguration") ? context.getConfiguration() : self);
                DefaultConverters converters = DefaultConverters.of(Converters.defaults());
                takeEachAway(context, "json ", internals -> QuarkusJson.register(inert, converters, internals));
            }
            return true;
        }
    }

    private static void takeEachAway(FeatureContext context, String label, Consumer<RuntimeInternals> start) {
        Set<String> reaches = new HashSet<>();
        start.accept(new RuntimeInternals(context, reach -> {
            reaches.add(reach);
            return true;
        }));
        for (String missing : reaches) {
            try {
                start.accept(new RuntimeInternals(context, reach -> !reach.equals(missing)));
                OUTCOMES.put(label + missing, "started");
            } catch (DeclarationException failure) {
                OUTCOMES.put(label + missing, failure.getMessage());
            }
        }
    }

    @GET
    public String outcomes() {
        return OUTCOMES.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining("\n"));
    }
}
