package dev.typebridge.internal.json.jsonb;

import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.json.JsonRefusals;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Reason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.type.Causes;
import jakarta.json.bind.JsonbException;
import jakarta.json.stream.JsonParsingException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a client's mistake from the application's in the exception of a provider that Typebridge had no part in. */
public final class JsonbFaults {

    /** How Yasson, and no standard, tells where it was. */
    private static final Pattern PROPERTY = Pattern.compile("^Unable to deserialize property '([^']*)' because of");

    private static final Pattern UNKNOWN = Pattern.compile("(?s)^Json property (.*) can not be mapped to a class");
    private static final Pattern MISSING = Pattern.compile("^JsonbCreator parameter (.*) is missing");

    /** Johnzon lists all unknown members, and does not name a missing one. */
    private static final Pattern ALL_UNKNOWN = Pattern.compile("^\\(fail on unknown properties\\): \\[([^,\\]]*)");

    private static final Pattern ANY_MISSING = Pattern.compile("^Missing @JsonbCreator argument()");

    private JsonbFaults() {}

    /** Gives the member that a strict configuration did not know, or missed. */
    static Optional<Refusal> ofMember(Throwable failure) {
        return named(failure, UNKNOWN, BodyReason.UNKNOWN_MEMBER)
                .or(() -> named(failure, ALL_UNKNOWN, BodyReason.UNKNOWN_MEMBER))
                .or(() -> named(failure, MISSING, GeneralReason.REQUIRED))
                .or(() -> named(failure, ANY_MISSING, GeneralReason.INVALID));
    }

    private static Optional<Refusal> named(Throwable failure, Pattern words, Reason reason) {
        return namesIn(failure, words).findFirst().map(name -> reason.refuse().at(JsonRefusals.member("", name)));
    }

    private static Stream<String> namesIn(Throwable failure, Pattern words) {
        return Causes.of(failure)
                .map(each -> words.matcher(String.valueOf(each.getMessage())))
                .filter(Matcher::find)
                .map(found -> found.group(1));
    }

    public static Optional<Refusal> of(Throwable failure) {
        if (Causes.first(failure, JsonbException.class).isEmpty()) {
            return Optional.empty();
        }
        if (Causes.first(failure, JsonParsingException.class).isPresent()) {
            return Optional.of(BodyReason.MALFORMED.refuse());
        }
        if (Causes.of(failure).noneMatch(JsonbFaults::meansBadInput)) {
            return Optional.empty();
        }
        String path = namesIn(failure, PROPERTY).reduce("", JsonRefusals::member);
        return Optional.of(GeneralReason.INVALID.refuse().at(path));
    }

    private static boolean meansBadInput(Throwable cause) {
        return Refusal.meansBadInput(cause)
                || String.valueOf(cause.getMessage()).startsWith("Incorrect position for processing type");
    }
}
