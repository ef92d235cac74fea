package dev.typebridge.internal.json.rest;

import dev.typebridge.internal.codec.ConverterFailure;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.jackson.JacksonFaults;
import dev.typebridge.internal.json.jsonb.JsonbFaults;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Causes;
import dev.typebridge.rest.InvalidRequestException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a JSON library's failure to read a request into the list of the client's mistakes. */
@Priority(30)
public final class BodyFaults implements ReaderInterceptor {

    private final DefaultConverters converters;
    private final Function<Refusal, WebApplicationException> answer;
    private final UnaryOperator<RuntimeException> serverError;

    public BodyFaults(
            DefaultConverters converters,
            Function<Refusal, WebApplicationException> answer,
            UnaryOperator<RuntimeException> serverError) {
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
            Optional<Refusal> mistakes = mistakesIn(failure, converters);
            if (mistakes.isPresent()) {
                throw answer.apply(mistakes.get());
            }
            throw failure;
        }
    }

    /** Gives the client's mistakes behind a reader's failure, if there are any. */
    public static Optional<Refusal> mistakesIn(Exception failure, DefaultConverters converters) {
        return Causes.first(failure, ConverterFailure.class).isPresent()
                ? Optional.empty()
                : ours(failure).or(() -> theirs(failure, converters));
    }

    /** These arise only where the application asked for them, by the setting or by registering explicitly. */
    private static Optional<Refusal> ours(Exception failure) {
        return Causes.first(failure, BadDocument.class)
                .map(found -> found.mistakes().at(JsonProviders.JACKSON_PRESENT ? JacksonFaults.pathOf(failure) : ""));
    }

    private static Optional<Refusal> theirs(Exception failure, DefaultConverters converters) {
        if (!converters.settings().jsonEnabled() || failure instanceof InvalidRequestException) {
            return Optional.empty();
        }
        Optional<Refusal> jacksons =
                JsonProviders.JACKSON_PRESENT ? JacksonFaults.of(failure, converters) : Optional.empty();
        return jacksons.or(() -> JsonProviders.JSONB_PRESENT ? JsonbFaults.of(failure) : Optional.empty());
    }
}
