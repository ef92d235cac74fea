package dev.typebridge.internal.rest;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.input.ValueInput;
import dev.typebridge.internal.rest.input.Verdict;
import dev.typebridge.internal.rest.model.Declaration;
import dev.typebridge.internal.rest.model.Question;
import dev.typebridge.internal.rest.model.Resources;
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

    private final Question question;
    private final Reading likeliest;
    private final Parts parts;

    /** Runtimes say too little to tell apart two declarations, but the matched method does. */
    private final Map<Endpoint, Reading> readings = new ConcurrentHashMap<>();

    ParameterConverter(Question question, Reading likeliest, Parts parts) {
        this.question = question;
        this.likeliest = likeliest;
        this.parts = parts;
    }

    /** Tells whether the value is not null when the parameter is absent, as a list is empty. */
    public boolean isOfContainer() {
        return Types.isContainer(likeliest.askedType()) && !likeliest.unwraps();
    }

    @Override
    public @Nullable Object fromString(@Nullable String text) {
        Exchange exchange = parts.exchanges().current();
        try {
            if (exchange == null) {
                return likeliest.adapt(
                        likeliest.input() instanceof ValueInput value ? value.readAlone(text) : none(text));
            }
            if (exchange.endpoint() == null && exchange.hasBegunMatching()) {
                parts.roles()
                        .checkLocator(
                                likeliest.input(),
                                this::earlyUses,
                                exchange.request().context());
            }
            return read(readingFor(exchange.endpoint()), text, exchange);
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }

    private @Nullable Object none(@Nullable String text) {
        if (!Objects.equals(text, question.slot().defaultValue())) {
            throw new IllegalStateException("The request is not known on this thread");
        }
        return null;
    }

    private @Nullable Object read(Reading reading, @Nullable String text, Exchange exchange) {
        try {
            return parts.adapter().deliver(reading, text, exchange);
        } catch (InvalidRequestException ofValue) {
            InvalidRequestException refusal = note(reading, ofValue, exchange);
            if (exchange.endpoint() != null) {
                throw parts.sweep().answer(exchange);
            }
            if (exchange.hasBegunMatching() && canWait()) {
                return Types.zero(question.slot().type().rawType());
            }
            throw refusal;
        }
    }

    /** An element's mistake is recorded as its collection's, which knows the position and would report it again. */
    private static InvalidRequestException note(Reading reading, InvalidRequestException refusal, Exchange exchange) {
        Input whole = reading.whole();
        if (whole != null) {
            try {
                exchange.read(whole);
            } catch (InvalidRequestException ofWhole) {
                exchange.refused(whole, ofWhole);
                return ofWhole;
            }
        }
        exchange.refused(reading.input(), refusal);
        return refusal;
    }

    /** A field that no code can see before the filters has its error reported there, along with all the others. */
    private boolean canWait() {
        List<Resources.Use> early = earlyUses();
        return !early.isEmpty()
                && early.stream()
                        .allMatch(use -> use.declaration().site() == Declaration.Site.FIELD
                                && !use.resource().usesFieldsBeforeFilters());
    }

    private List<Resources.Use> earlyUses() {
        return parts.resources().usesOf(question).stream()
                .filter(use -> use.resource().isFilledBeforeFilters(use.declaration()))
                .toList();
    }

    private Reading readingFor(@Nullable Endpoint endpoint) {
        if (endpoint == null) {
            return likeliest;
        }
        Reading known = readings.get(endpoint);
        if (known == null) {
            known = choose(endpoint);
            readings.putIfAbsent(endpoint, known);
        }
        return known;
    }

    private Reading choose(Endpoint endpoint) {
        Endpoint.Entry entry = endpoint.entries().stream()
                .filter(each -> question.layerOf(each.declaration().slot()) >= 0)
                .min(Comparator.comparing(each -> each.declaration().slot(), question.likeliestFirst()))
                .orElse(null);
        if (entry == null) {
            return likeliest;
        }
        if (entry.verdict() instanceof Verdict.Mistake mistake) {
            throw new DeclarationException(entry.declaration().place() + ": " + mistake.message());
        }
        return Reading.of(question, entry.declaration().slot(), entry.verdict(), parts.inputs())
                .orElse(likeliest);
    }

    @Override
    public String toString(@Nullable Object value) {
        return parts.services()
                .converters()
                .print(
                        value,
                        likeliest.unwraps()
                                ? question.slot().type()
                                : likeliest.input().slot().type());
    }
}
