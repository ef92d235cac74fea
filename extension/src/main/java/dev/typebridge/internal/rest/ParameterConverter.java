package dev.typebridge.internal.rest;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.ObjectExtractor;
import dev.typebridge.internal.rest.input.ParamExtractor;
import dev.typebridge.internal.rest.input.ParamOwner;
import dev.typebridge.internal.rest.input.RequestState;
import dev.typebridge.internal.rest.input.ValueExtractor;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.ws.rs.ext.ParamConverter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the runtime calls for a parameter. It is lazy, since a default may need a request, and has been checked anyway. */
@ParamConverter.Lazy
public final class ParameterConverter implements ParamConverter<Object> {

    private final ConverterRequest converterRequest;
    private final ParamMatch likeliest;
    private final BridgeContext bridge;

    /** Runtimes say too little to tell apart two declarations, but the matched method does. */
    private final Map<Endpoint, ParamMatch> matches = new ConcurrentHashMap<>();

    ParameterConverter(ConverterRequest converterRequest, ParamMatch likeliest, BridgeContext bridge) {
        this.converterRequest = converterRequest;
        this.likeliest = likeliest;
        this.bridge = bridge;
    }

    /** Tells whether there may be a value although the parameter's name is absent: a list, or an object. */
    public boolean readsAbsent() {
        return (Types.isContainer(likeliest.askedType()) || likeliest.extractor() instanceof ObjectExtractor)
                && !likeliest.unwraps();
    }

    @Override
    public @Nullable Object fromString(@Nullable String text) {
        RequestState state = bridge.currentRequest().current();
        try {
            if (state == null) {
                return likeliest.adapt(
                        likeliest.extractor() instanceof ValueExtractor value ? value.readAlone(text) : none(text));
            }
            if (state.endpoint() == null && state.hasBegunMatching()) {
                bridge.roles()
                        .checkLocator(
                                likeliest.extractor(),
                                this::earlyUses,
                                state.request().context());
            }
            return read(matchFor(state.endpoint()), text, state);
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }

    private @Nullable Object none(@Nullable String text) {
        if (!Objects.equals(text, converterRequest.spec().defaultValue())) {
            throw new IllegalStateException("The request is not known on this thread");
        }
        return null;
    }

    private @Nullable Object read(ParamMatch match, @Nullable String text, RequestState state) {
        try {
            return bridge.adapter().deliver(match, text, state);
        } catch (InvalidRequestException ofValue) {
            InvalidRequestException refusal = note(match, ofValue, state);
            if (state.endpoint() != null) {
                throw bridge.errorCollector().answer(state);
            }
            if (state.hasBegunMatching() && canWait()) {
                return Types.zero(converterRequest.spec().type().rawType());
            }
            throw refusal;
        }
    }

    /** An element's mistake is recorded as its collection's, which knows the position and would report it again. */
    private static InvalidRequestException note(ParamMatch match, InvalidRequestException refusal, RequestState state) {
        ParamExtractor whole = match.whole();
        if (whole != null) {
            try {
                state.read(whole);
            } catch (InvalidRequestException ofWhole) {
                state.refused(whole, ofWhole);
                return ofWhole;
            }
        }
        state.refused(match.extractor(), refusal);
        return refusal;
    }

    /** A field that no code can see before the filters has its error reported there, along with all the others. */
    private boolean canWait() {
        List<ResourceIndex.Use> early = earlyUses();
        return !early.isEmpty()
                && early.stream()
                        .allMatch(use -> use.declaration().site() == ParamDeclaration.Site.FIELD
                                && !use.resource().usesFieldsBeforeFilters());
    }

    private List<ResourceIndex.Use> earlyUses() {
        return bridge.resources().usesOf(converterRequest).stream()
                .filter(use -> use.resource().isFilledBeforeFilters(use.declaration()))
                .toList();
    }

    private ParamMatch matchFor(@Nullable Endpoint endpoint) {
        if (endpoint == null) {
            return likeliest;
        }
        ParamMatch known = matches.get(endpoint);
        if (known == null) {
            known = choose(endpoint);
            matches.putIfAbsent(endpoint, known);
        }
        return known;
    }

    private ParamMatch choose(Endpoint endpoint) {
        Endpoint.Entry entry = endpoint.entries().stream()
                .filter(each -> converterRequest.layerOf(each.declaration().spec()) >= 0)
                .min(Comparator.comparing(each -> each.declaration().spec(), converterRequest.likeliestFirst()))
                .orElse(null);
        if (entry == null) {
            return likeliest;
        }
        if (entry.paramOwner() instanceof ParamOwner.Mistake mistake) {
            throw new DeclarationException(entry.declaration().place() + ": " + mistake.message());
        }
        return ParamMatch.of(converterRequest, entry.declaration().spec(), entry.paramOwner(), bridge.extractors())
                .orElse(likeliest);
    }

    @Override
    public String toString(@Nullable Object value) {
        return bridge.services()
                .converters()
                .print(
                        value,
                        likeliest.unwraps()
                                ? converterRequest.spec().type()
                                : likeliest.extractor().spec().type());
    }
}
