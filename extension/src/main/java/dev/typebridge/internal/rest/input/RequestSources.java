package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.rest.InvalidRequestException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one binding takes from a request: the values that were sent, and those of argument resolvers. */
final class RequestSources implements Sources {

    private final RequestState state;
    private final ParamSpec spec;
    private final ArgumentResolvers resolvers;
    private final Map<ParamExtractor, InvalidRequestException> refusals = new LinkedHashMap<>();

    RequestSources(RequestState state, ParamSpec spec, ArgumentResolvers resolvers) {
        this.state = state;
        this.spec = spec;
        this.resolvers = resolvers;
    }

    @Override
    public Map<String, ? extends List<?>> get(Source source) {
        return state.request().all(source, spec.encoded());
    }

    /** A resolver is called once, however many objects have the member. */
    @Override
    public @Nullable Object resolve(TypeRef<?> member) {
        ParamExtractor extractor = resolvers
                .ofMember(member)
                .orElseThrow(() -> new DeclarationException(member + ": " + ArgumentResolvers.MISSING));
        try {
            return refusals.containsKey(extractor) ? REFUSED : state.read(extractor);
        } catch (InvalidRequestException refusal) {
            refusals.put(extractor, refusal);
            return REFUSED;
        }
    }

    Collection<InvalidRequestException> refusals() {
        return refusals.values();
    }
}
