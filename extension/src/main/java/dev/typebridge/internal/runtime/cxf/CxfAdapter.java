package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParamMatch;
import dev.typebridge.internal.rest.RuntimeAdapter;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.RuntimeParams;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.request.RequestAccess;
import dev.typebridge.internal.runtime.arguments.ArgumentReplacer;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.rest.Lookup;
import jakarta.ws.rs.core.FeatureContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves CXF. */
public final class CxfAdapter implements RuntimeAdapter {

    private final CxfParams params;
    private final CxfRequests requests;
    private final ArgumentReplacer replacer;

    public CxfAdapter(RuntimeInternals internals) {
        this.params = new CxfParams(internals);
        this.requests = new CxfRequests(internals);
        this.replacer = new ArgumentReplacer(new CxfArguments(requests::message, internals));
    }

    @Override
    public RuntimeParams params() {
        return params;
    }

    @Override
    public RequestAccess requests() {
        return requests;
    }

    @Override
    public void install(FeatureContext context, BridgeContext bridge) {
        params.listenForTheServer();
    }

    @Override
    public void whenProvidersAreKnown(Runnable action) {
        params.whenProvidersAreKnown(action);
    }

    @Override
    public Stream<Class<?>> mappedByApplication(Stream<Class<?>> registered) {
        return RuntimeAdapter.super.mappedByApplication(params.mapperClasses());
    }

    @Override
    public void prepareArguments(RequestState state, Endpoint endpoint, BridgeContext bridge) {
        if (endpoint.needsForm()) {
            // Before CXF takes the stream.
            state.request().form();
        }
        replacer.arrange(state, endpoint, bridge);
        CollectionFeeder.prepare(state, endpoint, requests);
    }

    @Override
    public @Nullable Object deliver(ParamMatch match, @Nullable String text, RequestState state) {
        return replacer.deliver(match, state, () -> CollectionFeeder.deliver(match, text, state));
    }

    @Override
    public Optional<String> problemWith(ParamDeclaration declaration, ResourceClass resource) {
        ParamSpec spec = declaration.spec();
        // CXF converts for a setter as if it had no annotations.
        if (declaration.site() == ParamDeclaration.Site.SETTER
                && spec.element().annotation(Lookup.class).isPresent()) {
            return Optional.of("This runtime ignores @Lookup on a setter. Move the annotations to the field.");
        }
        if (declaration.site() == ParamDeclaration.Site.SETTER && spec.isForResolver()) {
            return Optional.of(
                    "This runtime asks no ArgumentResolver for a setter. Move the annotations to the field.");
        }
        if (spec.isForResolver() && spec.isCollectionOrArray() && !isReplaceable(declaration, resource)) {
            return Optional.of(
                    "This runtime builds a collection here by itself. Let the resolver give a type that holds it.");
        }
        Class<?> type = spec.type().rawType();
        Class<?> made = SortedSet.class.isAssignableFrom(type)
                ? TreeSet.class
                : Set.class.isAssignableFrom(type) ? HashSet.class : ArrayList.class;
        return spec.isNamed()
                        && Collection.class.isAssignableFrom(type)
                        && !type.isAssignableFrom(made)
                        && !isReplaceable(declaration, resource)
                ? Optional.of("This runtime makes its own " + made.getSimpleName()
                        + " here. Declare a List, a Set or a SortedSet.")
                : Optional.empty();
    }

    /** Only the parameters of a root resource's methods can be replaced by a collection of the declared class. */
    private static boolean isReplaceable(ParamDeclaration declaration, ResourceClass resource) {
        return ResourceIndex.isRoot(resource.type())
                && resource.methods().values().stream()
                        .anyMatch(method ->
                                !method.isLocator() && method.parameters().contains(declaration));
    }
}
