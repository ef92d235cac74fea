package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.Causes;
import dev.typebridge.internal.json.Fault;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a client's mistake, and its place, from Jackson's exception. */
public final class JacksonFaults {

    private JacksonFaults() {}

    /** Gives the path at which Jackson failed; empty if it did not. */
    public static String pathOf(Throwable failure) {
        String path = "";
        for (JsonMappingException.Reference step : Causes.first(failure, JsonMappingException.class)
                .map(JsonMappingException::getPath)
                .orElse(List.of())) {
            String name = step.getFieldName();
            if (name == null) {
                path = Fault.item(path, step.getIndex());
            } else {
                path = step.getFrom() instanceof Map<?, ?> ? Fault.item(path, name) : Fault.member(path, name);
            }
        }
        return path;
    }

    public static Optional<Fault> of(Throwable failure, View converters) {
        return Causes.of(failure)
                .map(cause -> refusalOf(cause, converters))
                .filter(Objects::nonNull)
                .findFirst()
                .map(refusal -> new Fault(
                        Causes.first(failure, JsonParseException.class).isPresent() ? "" : pathOf(failure), refusal));
    }

    private static @Nullable Refusal refusalOf(Throwable cause, View converters) {
        if (cause instanceof JsonParseException) {
            return BodyReason.MALFORMED.refuse();
        } else if (cause instanceof PropertyBindingException) {
            return BodyReason.UNKNOWN_MEMBER.refuse();
        } else if (cause instanceof InvalidFormatException bad && bad.getTargetType() != null) {
            return Fault.explain(String.valueOf(bad.getValue()), TypeRef.of(bad.getTargetType()), converters);
        }
        boolean refusedByConstructor = cause instanceof ValueInstantiationException made
                && made.getCause() != null
                && Refusal.meansBadInput(made.getCause());
        return cause instanceof MismatchedInputException
                        || cause instanceof InputCoercionException
                        || refusedByConstructor
                ? GeneralReason.INVALID.refuse()
                : null;
    }
}
