package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.JsonRefusals;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Reason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Causes;
import dev.typebridge.internal.type.ContainerContents;
import dev.typebridge.internal.type.Types;
import java.util.Collection;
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
                path = JsonRefusals.item(path, step.getIndex());
            } else {
                path = step.getFrom() instanceof Map<?, ?>
                        ? JsonRefusals.item(path, name)
                        : JsonRefusals.member(path, name);
            }
        }
        return path;
    }

    public static Optional<Refusal> of(Throwable failure, DefaultConverters converters) {
        if (Causes.of(failure).anyMatch(cause -> cause instanceof JsonParseException && !isRepeatedName(cause))) {
            return Optional.of(BodyReason.MALFORMED.refuse());
        }
        return Causes.of(failure)
                .map(cause -> refusalOf(cause, converters))
                .filter(Objects::nonNull)
                .findFirst()
                .map(refusal -> refusal.at(pathOf(failure)));
    }

    private static @Nullable Refusal refusalOf(Throwable cause, DefaultConverters converters) {
        if (isRepeatedName(cause)) {
            return BodyReason.SAME_KEY.refuse();
        } else if (cause instanceof PropertyBindingException) {
            return BodyReason.UNKNOWN_MEMBER.refuse();
        } else if (cause instanceof InvalidFormatException bad && bad.getTargetType() != null) {
            Refusal why =
                    JsonRefusals.explain(String.valueOf(bad.getValue()), TypeRef.of(bad.getTargetType()), converters);
            return says(bad, "Cannot deserialize Map key") ? BodyReason.ofKey(why) : why;
        } else if (cause instanceof MismatchedInputException misfit) {
            return reasonFor(misfit).refuse();
        } else if (cause instanceof InputCoercionException) {
            return GeneralReason.INVALID.refuse();
        } else if (cause.getClass().getSimpleName().equals("StreamConstraintsException")) {
            // By name, since Jackson has had it only since 2.15.
            return BodyReason.TOO_LARGE.refuse();
        }
        if (cause instanceof JsonMappingException failure && isMisplacedNull(failure)) {
            return GeneralReason.REQUIRED.refuse();
        }
        // What a constructor or a setter has thrown.
        Throwable thrown = cause instanceof JsonMappingException && !(cause instanceof InvalidDefinitionException)
                ? cause.getCause()
                : null;
        return thrown == null ? null : JsonRefusals.refusalBehind(thrown);
    }

    private static Reason reasonFor(MismatchedInputException misfit) {
        Class<?> type = misfit.getTargetType();
        if (misfit instanceof InvalidNullException || says(misfit, "Missing required creator property")) {
            return GeneralReason.REQUIRED;
        } else if (misfit instanceof InvalidTypeIdException) {
            return BodyReason.UNKNOWN_KIND;
        } else if (says(misfit, "Trailing token") || says(misfit, "No content")) {
            return BodyReason.MALFORMED;
        } else if (type == null || !(misfit.getProcessor() instanceof JsonParser)) {
            return GeneralReason.INVALID;
        } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return BodyReason.NOT_A_LIST;
        }
        boolean isSingle = type.isEnum() || (Types.isJdk(type) && !Map.class.isAssignableFrom(type));
        if (isSingle) {
            boolean gotMore = says(misfit, "from Object value") || says(misfit, "from Array value");
            return gotMore ? BodyReason.NOT_A_SINGLE_VALUE : GeneralReason.INVALID;
        }
        return says(misfit, "from Object value") ? GeneralReason.INVALID : BodyReason.NOT_AN_OBJECT;
    }

    private static boolean isMisplacedNull(JsonMappingException failure) {
        List<JsonMappingException.Reference> path = failure.getPath();
        Object container = path.isEmpty() ? null : path.get(path.size() - 1).getFrom();
        return failure.getClass() == JsonMappingException.class
                && failure.getCause() instanceof NullPointerException
                && container != null
                && ContainerContents.refusesNull(container.getClass());
    }

    private static boolean isRepeatedName(Throwable cause) {
        return cause instanceof JsonParseException bad
                && String.valueOf(bad.getOriginalMessage()).startsWith("Duplicate field");
    }

    /** Jackson tells these cases apart only in words. */
    private static boolean says(JsonProcessingException failure, String words) {
        return String.valueOf(failure.getOriginalMessage()).contains(words);
    }
}
