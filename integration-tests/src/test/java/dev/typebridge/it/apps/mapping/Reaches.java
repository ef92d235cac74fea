package dev.typebridge.it.apps.mapping;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.runtime.ServerAdapters;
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
import java.util.stream.Collectors;

/** Makes this runtime's adapter once for each of its reaches into the runtime, with that one taken away. */
@Path("reaches")
@RequestScoped
@Produces("text/plain")
public class Reaches {

    private static final Map<String, String> OUTCOMES = new ConcurrentHashMap<>();

    @Provider
    public static class AtStart implements Feature {
        @Override
        public boolean configure(FeatureContext context) {
            Set<String> reaches = new HashSet<>();
            ServerAdapters.find(context, new RuntimeInternals(context, reach -> {
                reaches.add(reach);
                return true;
            }));
            for (String missing : reaches) {
                try {
                    ServerAdapters.find(context, new RuntimeInternals(context, reach -> !reach.equals(missing)));
                    OUTCOMES.put(missing, "started");
                } catch (DeclarationException failure) {
                    OUTCOMES.put(missing, failure.getMessage());
                }
            }
            return true;
        }
    }

    @GET
    public String outcomes() {
        return OUTCOMES.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining("\n"));
    }
}
