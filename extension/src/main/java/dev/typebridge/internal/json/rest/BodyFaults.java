package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.ConverterFailure;
import dev.typebridge.internal.json.JsonFault;
import dev.typebridge.internal.json.jackson.JacksonFaults;
import dev.typebridge.internal.json.jsonb.JsonbFaults;
import dev.typebridge.internal.type.Causes;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a JSON library's failure to read a request into the list of the client's mistakes. */
@Priority(30)
public final class BodyFaults implements ReaderInterceptor {

    /** Makes the exception that answers the request. */
    public interface Answer {
        WebApplicationException to(BadDocument mistakes);
    }

    private final DefaultConverters converters;
    private final Answer answer;
    private final UnaryOperator<RuntimeException> serverError;

    public BodyFaults(DefaultConverters converters, Answer answer, UnaryOperator<RuntimeException> serverError) {
        this.serverError = serverError;
        this.converters = converters;
        this.answer = answer;
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        try {
            return context.proceed();
        } catch (IOException | RuntimeException failure) {
            Optional<ConverterFailure> broken = Causes.first(failure, ConverterFailure.class);
            if (broken.isPresent()) {
                throw serverError.apply(broken.get().original());
            }
            Optional<BadDocument> mistakes = mistakesIn(failure, converters);
            if (mistakes.isPresent()) {
                throw answer.to(mistakes.get());
            }
            throw failure;
        }
    }

    /** Gives the client's mistakes behind a reader's failure, if there are any. */
    public static Optional<BadDocument> mistakesIn(Exception failure, DefaultConverters converters) {
        return Causes.first(failure, ConverterFailure.class).isPresent()
                ? Optional.empty()
                : ours(failure).or(() -> theirs(failure, converters));
    }

    /** These arise only where the application asked for them, by the setting or by registering explicitly. */
    private static Optional<BadDocument> ours(Exception failure) {
        return Causes.first(failure, BadDocument.class).map(found -> {
            String path = JsonProviders.JACKSON_PRESENT ? JacksonFaults.pathOf(failure) : "";
            return path.isEmpty()
                    ? found
                    : new BadDocument(
                            List.of(new JsonFault(path, found.faults().get(0).refusal())), 0);
        });
    }

    private static Optional<BadDocument> theirs(Exception failure, DefaultConverters converters) {
        if (!converters.settings().jsonEnabled() || failure instanceof InvalidRequestException) {
            return Optional.empty();
        }
        Optional<JsonFault> jacksons =
                JsonProviders.JACKSON_PRESENT ? JacksonFaults.of(failure, converters) : Optional.empty();
        return jacksons.or(() -> JsonProviders.JSONB_PRESENT ? JsonbFaults.of(failure) : Optional.empty())
                .map(fault -> new BadDocument(List.of(fault), 0));
    }
}
