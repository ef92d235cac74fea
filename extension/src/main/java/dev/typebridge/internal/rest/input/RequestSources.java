package dev.typebridge.internal.rest.input;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.rest.model.Slot;
import dev.typebridge.rest.InvalidRequestException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one binding takes from a request: the values that were sent, and those of argument resolvers. */
final class RequestSources implements Sources {

    private final Exchange exchange;
    private final Slot slot;
    private final Resolvers resolvers;
    private final Map<Input, InvalidRequestException> refusals = new LinkedHashMap<>();

    RequestSources(Exchange exchange, Slot slot, Resolvers resolvers) {
        this.exchange = exchange;
        this.slot = slot;
        this.resolvers = resolvers;
    }

    @Override
    public Map<String, ? extends List<?>> get(Source source) {
        return exchange.request().all(source, slot.encoded());
    }

    /** A resolver is called once, however many objects have the member. */
    @Override
    public @Nullable Object resolve(TypeRef<?> member) {
        Input input = resolvers
                .ofMember(member)
                .orElseThrow(() -> new DeclarationException(member + ": " + Resolvers.MISSING));
        try {
            return refusals.containsKey(input) ? REFUSED : exchange.read(input);
        } catch (InvalidRequestException refusal) {
            refusals.put(input, refusal);
            return REFUSED;
        }
    }

    Collection<InvalidRequestException> refusals() {
        return refusals.values();
    }
}
