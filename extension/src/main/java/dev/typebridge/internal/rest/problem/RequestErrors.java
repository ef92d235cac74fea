package dev.typebridge.internal.rest.problem;

import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.message.Catalogue;
import dev.typebridge.internal.message.Code;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Reason;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Settings;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The errors of one request, in its language. Those beyond the limit are only counted. For one thread. */
public final class RequestErrors {

    private static final Set<Source> IN_URI = Set.of(Source.PATH, Source.QUERY, Source.MATRIX);

    private final Settings settings;
    private final Locale language;
    private final Set<RequestError> listed = new LinkedHashSet<>();
    private int omitted;
    private int status = 400;

    public RequestErrors(Settings settings, Locale language) {
        this.settings = settings;
        this.language = language;
    }

    /** Adds a refusal of the value under a name, and those of other elements that travel with it. */
    public void addRefusal(Source source, String name, Refusal refusal) {
        List<Refusal> kept = refusal.all();
        omitted += refusal.count() - kept.size();
        for (Refusal each : kept) {
            if (isFull()) {
                omitted++;
            } else {
                String message = each.reason(language, List.of(name.isEmpty() ? each.path() : name));
                add(new InputError(source, PathWriter.join(name, each.path()), each.code(), message, null, false));
            }
        }
    }

    /** A value that could not be converted or found may mean that the URI names nothing. */
    public void add(InputError error) {
        boolean isNotFound = error.code().equals(Code.NOT_FOUND.text());
        boolean bySpec = settings.specStatus() && IN_URI.contains(error.source());
        if ((isNotFound && error.source() == Source.PATH) || (bySpec && (isNotFound || !error.isViolation()))) {
            status = 404;
        }
        add(new RequestError(error.source().text(), error.path(), error.code(), error.message()));
    }

    private void add(RequestError error) {
        if (isLimitOfWhole(error)) {
            addLimitOfWhole(error);
        } else if (!isFull()) {
            listed.add(error);
        } else if (!listed.contains(error)) {
            omitted++;
        }
    }

    private static boolean isLimitOfWhole(RequestError error) {
        return error.name().isEmpty() && error.code().equals(Code.LIMIT.text());
    }

    /** Every input that was cut short reports it. It is listed once, and always: it says why other errors are missing. */
    private void addLimitOfWhole(RequestError error) {
        if (listed.stream()
                .anyMatch(other -> isLimitOfWhole(other) && other.detail().equals(error.detail()))) {
            return;
        }
        if (isFull()) {
            listed.remove(List.copyOf(listed).get(listed.size() - 1));
            omitted++;
        }
        listed.add(error);
    }

    public void addOmitted(int count) {
        omitted += count;
    }

    public void addAll(InvalidRequestException exception) {
        exception.errors().forEach(this::add);
        omitted += exception.omitted();
        status = Math.max(status, exception.getResponse().getStatus());
    }

    private boolean isFull() {
        return listed.size() >= settings.limits().errors();
    }

    public InvalidRequestException toException() {
        long parameters = omitted
                + listed.stream()
                        .map(error -> List.of(error.in(), error.name()))
                        .distinct()
                        .count();
        Reason summary = parameters == 1 ? RestReason.ONE_INVALID : RestReason.SEVERAL_INVALID;
        return toException(summary.phrase(parameters).in(language));
    }

    /** Gives the exception with a summary in the request's language. Its response notes which language that is. */
    public InvalidRequestException toException(String detail) {
        InvalidRequestException exception = new InvalidRequestException(status, detail, List.copyOf(listed), omitted);
        // A client's language is one that there are messages in. The configured one need not be.
        boolean isSpoken = Catalogue.speaks(language) || !language.equals(settings.locale());
        exception
                .getResponse()
                .getMetadata()
                .putSingle(HttpHeaders.CONTENT_LANGUAGE, isSpoken ? language.getLanguage() : "en");
        return exception;
    }

    /** Refuses a body as a whole. */
    public InvalidRequestException refuseBody(Response.Status answer, Source source, Refusal refusal) {
        status = answer.getStatusCode();
        add(new RequestError(source.text(), "", refusal.code(), refusal.reason(language)));
        return toException(refusal.reason(language));
    }
}
