package dev.typebridge.internal.rest;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.input.Exchange;
import dev.typebridge.internal.rest.input.Replacement;
import dev.typebridge.internal.rest.problem.ApplicationFailure;
import dev.typebridge.internal.rest.request.HeaderValue;
import dev.typebridge.internal.rest.vendor.ArgumentAccess;
import dev.typebridge.rest.InvalidRequestException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link Replacement}s of one request. */
final class Replacing {

    private Replacing() {}

    static void arrange(Exchange exchange, List<Replacement> declared, ArgumentAccess access, Sweep sweep) {
        // Only the runtime knows the values of a multipart form.
        boolean isMultipart =
                HeaderValue.contentTypeOf(exchange.request().context()).isMultipart();
        List<Replacement> due = declared.stream()
                .filter(each -> !isMultipart || each.input().slot().source() != Source.FORM)
                .toList();
        if (access.beforeCall(
                arguments -> due.forEach(each -> each.set(arguments, read(each, exchange, sweep), access)))) {
            due.stream().filter(Replacement::isAlone).forEach(each -> exchange.withhold(each.input()));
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
}
