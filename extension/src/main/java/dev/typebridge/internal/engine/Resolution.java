package dev.typebridge.internal.engine;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.text.ConverterTraits;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One walk down the chain, with the look-ups that it leads to. It belongs to one thread, and what it makes is published
 * only when the whole walk has ended without an exception.
 */
final class Resolution {

    private static final int DEEPEST = 64;

    private final ConversionScope scope;
    private final Map<TypePair, StandIn> pending = new HashMap<>();
    private final List<Map.Entry<TypePair, ResolutionResult>> finished = new ArrayList<>();
    private final Set<TypePair> awaited = new HashSet<>();

    Resolution(ConversionScope scope) {
        this.scope = scope;
    }

    ResolutionResult run(TypePair pair) {
        ResolutionResult outcome = resolve(pair);
        // What was made while a stand-in was about is right only as part of this outcome.
        finished.stream()
                .filter(entry -> awaited.isEmpty() || entry.getKey().equals(pair))
                .forEach(entry -> scope.publish(entry.getKey(), entry.getValue()));
        return outcome;
    }

    /** Asks one link alone, as if those before it had declined. Gives null if it declines too. */
    @Nullable
    ConverterTraits ask(TypePair pair, List<Registration.Link> links, int index) {
        pending.put(pair, new StandIn(pair));
        Answer answer = new Attempt(pair, links).ask(index);
        return answer == null ? null : answer.traits();
    }

    private ResolutionResult resolve(TypePair pair) {
        if (pending.size() >= DEEPEST) {
            throw new DeclarationException(
                    "The converter to " + pair.target().rawType().getName() + " needs ever deeper"
                            + " types, without end. Write a converter for the type that contains itself.");
        }
        StandIn standIn = new StandIn(pair);
        pending.put(pair, standIn);
        int before = finished.size();
        ResolutionResult outcome = null;
        try {
            outcome = new Attempt(pair, scope.chain().linksFor(pair))
                    .from(0, scope.chain().overrides());
        } finally {
            pending.remove(pair);
            if (outcome instanceof ResolvedConverter converter) {
                standIn.finish(converter);
            } else if (awaited.contains(pair)) {
                // Those converters hold a stand-in that will never be finished.
                finished.subList(before, finished.size()).clear();
            }
        }
        finished.add(Map.entry(pair, outcome));
        return outcome;
    }

    /** The search for one pair's converter. */
    private final class Attempt {

        private final TypePair pair;
        private final List<Registration.Link> links;
        private List<TypePair> lacking = List.of();
        private LocaleDependence dependence = LocaleDependence.NONE;

        Attempt(TypePair pair, List<Registration.Link> links) {
            this.pair = pair;
            this.links = links;
        }

        ResolutionResult from(int start, List<Registration.Overriding> overrides) {
            for (int i = start; i < links.size(); i++) {
                Answer answer = ask(i);
                if (answer != null) {
                    return new ResolvedConverter(
                            pair,
                            links.get(i).step(),
                            answer.converter(),
                            answer.traits(),
                            overrides,
                            scope.messages(),
                            dependence);
                }
            }
            return new ResolutionResult.Missing(
                    Stream.concat(Stream.of(pair), lacking.stream()).toList(), dependence);
        }

        @Nullable
        Answer ask(int index) {
            Registration.Link link = links.get(index);
            Call call = new Call(this, index);
            try {
                Converter<?, ?> converter = link.factory().create(pair.source(), pair.target(), call);
                if (converter == null) {
                    return null;
                }
                boolean wraps = call.wrapped != null && !(converter instanceof ConverterTraits);
                return new Answer(
                        converter, wraps ? Objects.requireNonNull(call.wrapped) : ConverterTraits.of(converter));
            } catch (IllegalArgumentException | DateTimeException | ConversionException e) {
                // No input has been read yet, so this must not pass for bad input.
                throw new DeclarationException(
                        link.origin().name() + " cannot convert " + pair + ": " + e.getMessage(), e);
            } finally {
                call.open = false;
            }
        }
    }

    private record Answer(Converter<?, ?> converter, ConverterTraits traits) {}

    /** What one factory sees while it is asked. */
    private final class Call implements ConverterFactory.Context {

        private final Attempt attempt;
        private final int index;
        private @Nullable ResolvedConverter wrapped;
        private boolean open = true;

        Call(Attempt attempt, int index) {
            this.attempt = attempt;
            this.index = index;
        }

        @Override
        @SuppressWarnings("unchecked")
        public <S, T> Optional<Converter<S, T>> find(TypeRef<S> source, TypeRef<T> target) {
            requireOpen();
            TypePair pair = new TypePair(source, target).detached();
            StandIn standIn = pending.get(pair);
            if (standIn != null) {
                awaited.add(pair);
                return Optional.of((Converter<S, T>) standIn);
            }
            ResolutionResult outcome = known(pair).orElseGet(() -> resolve(pair));
            attempt.dependence = attempt.dependence.and(outcome.dependence());
            if (outcome instanceof ResolutionResult.Missing missing) {
                // A convention tries many pairs on the off chance, which would mislead as the cause.
                if (attempt.links.get(index).step() != ChainStep.CONVENTION) {
                    attempt.lacking = missing.trail();
                }
                return Optional.empty();
            }
            return Optional.of((Converter<S, T>) outcome);
        }

        private Optional<ResolutionResult> known(TypePair pair) {
            return Optional.ofNullable(scope.published(pair))
                    .or(() -> finished.stream()
                            .filter(entry -> entry.getKey().equals(pair))
                            .map(Map.Entry::getValue)
                            .findFirst());
        }

        @Override
        public Optional<Converter<Object, Object>> next() {
            requireOpen();
            wrapped = attempt.from(index + 1, List.of()) instanceof ResolvedConverter next ? next : null;
            return Optional.ofNullable(wrapped);
        }

        @Override
        public Converters converters() {
            return seen(LocaleDependence.LOCALE).view();
        }

        @Override
        public Locale locale() {
            return seen(LocaleDependence.LOCALE).viewpoint().locale();
        }

        @Override
        public Optional<ZoneId> zone() {
            return seen(LocaleDependence.ZONE).viewpoint().zone();
        }

        private ConversionScope seen(LocaleDependence dependence) {
            requireOpen();
            attempt.dependence = attempt.dependence.and(dependence);
            return scope;
        }

        private void requireOpen() {
            if (!open) {
                throw new DeclarationException(
                        attempt.links.get(index).origin().name() + " used its Context after create()"
                                + " had returned. Ask the context inside create(), and keep what it gives.");
            }
        }
    }
}
