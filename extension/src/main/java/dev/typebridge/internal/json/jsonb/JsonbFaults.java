package dev.typebridge.internal.json.jsonb;

import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.Causes;
import dev.typebridge.internal.json.Fault;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import jakarta.json.bind.JsonbException;
import jakarta.json.stream.JsonParsingException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a client's mistake from the application's in the exception of a provider that Typebridge had no part in. */
public final class JsonbFaults {

    /** How Yasson, and no standard, tells where it was. */
    private static final Pattern PROPERTY = Pattern.compile("^Unable to deserialize property '([^']*)' because of");

    private JsonbFaults() {}

    public static Optional<Fault> of(Throwable failure) {
        if (Causes.first(failure, JsonbException.class).isEmpty()) {
            return Optional.empty();
        }
        if (Causes.first(failure, JsonParsingException.class).isPresent()) {
            return Optional.of(new Fault("", BodyReason.MALFORMED.refuse()));
        }
        if (Causes.of(failure).noneMatch(JsonbFaults::meansBadInput)) {
            return Optional.empty();
        }
        String path = Causes.of(failure)
                .map(each -> PROPERTY.matcher(String.valueOf(each.getMessage())))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .reduce("", Fault::member);
        return Optional.of(new Fault(path, GeneralReason.INVALID.refuse()));
    }

    private static boolean meansBadInput(Throwable cause) {
        return Refusal.meansBadInput(cause)
                || String.valueOf(cause.getMessage()).startsWith("Incorrect position for processing type");
    }
}
