package dev.typebridge.internal.runtime.arguments;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.Parts;
import dev.typebridge.internal.rest.Reading;
import dev.typebridge.internal.rest.Sweep;
import dev.typebridge.internal.rest.input.Endpoint;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Input;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.InvalidRequestException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link Replacement}s of each request. */
public final class ArgumentReplacer {

    /** The inputs of one request that are set later, so that the runtime need not get their values. */
    private record Withheld(List<Input> inputs) {}

    private final ArgumentAccess access;
    private final Map<Endpoint, List<Replacement>> replacements = new ConcurrentHashMap<>();

    public ArgumentReplacer(ArgumentAccess access) {
        this.access = access;
    }

    public void arrange(Exchange exchange, Endpoint endpoint, Parts parts) {
        List<Replacement> declared =
                replacements.computeIfAbsent(endpoint, key -> Replacement.in(endpoint, parts.inputs(), access));
        if (declared.isEmpty()) {
            return;
        }
        // Only the runtime knows the values of a multipart form.
        boolean isMultipart =
                HeaderValue.contentTypeOf(exchange.request().context()).isMultipart();
        List<Replacement> due = declared.stream()
                .filter(each -> !isMultipart || each.input().slot().source() != Source.FORM)
                .toList();
        if (access.beforeCall(arguments ->
                due.forEach(each -> each.set(arguments, read(each, exchange, parts.sweep()), access)))) {
            exchange.attach(new Withheld(due.stream()
                    .filter(Replacement::isAlone)
                    .map(Replacement::input)
                    .toList()));
        }
    }

    private static @Nullable Object read(Replacement replacement, Exchange exchange, Sweep sweep) {
        try {
            return exchange.read(replacement.input());
        } catch (InvalidRequestException refusal) {
            exchange.refused(replacement.input(), refusal);
            throw sweep.answer(exchange);
        } catch (RuntimeException e) {
            throw ApplicationFailure.of(e);
        }
    }

    public static boolean withholds(Exchange exchange, @Nullable Input input) {
        Withheld withheld = exchange.attachment(Withheld.class);
        return withheld != null && input != null && withheld.inputs().contains(input);
    }

    /** Gives the runtime a stand-in for what is going to be replaced, and else the value. */
    public @Nullable Object deliver(Reading reading, Exchange exchange, Supplier<@Nullable Object> value) {
        if (withholds(exchange, reading.whole())) {
            return reading.askedType().isPrimitive() || reading.input().equals(reading.whole())
                    ? Types.zero(reading.askedType())
                    : access.standIn();
        }
        if (withholds(exchange, reading.input())) {
            return Types.zero(reading.askedType());
        }
        return value.get();
    }
}
