package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.type.Causes;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.StringReader;
import java.util.List;

/** Reads the errors of a problem response. A client calls it while it handles a failure, so it never adds one. */
public final class ProblemReader {

    private static final MediaType PROBLEM = new MediaType("application", "problem+json");
    private static final List<String> MEMBERS = List.of("in", "name", "code", "detail");

    private ProblemReader() {}

    public static List<RequestError> read(Throwable failure) {
        return Causes.of(failure)
                .filter(WebApplicationException.class::isInstance)
                .map(each -> each instanceof InvalidRequestException local
                        ? local.errors()
                        : read(unwrapped((WebApplicationException) each).getResponse()))
                .filter(errors -> !errors.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Inside a server, RESTEasy hides a remote response so that it is not passed on by accident. */
    private static WebApplicationException unwrapped(WebApplicationException exception) {
        try {
            return ClassOrigins.KNOWN.isOfRuntime(exception.getClass())
                            && exception.getClass().getMethod("unwrap").invoke(exception)
                                    instanceof WebApplicationException original
                    ? original
                    : exception;
        } catch (ReflectiveOperationException notWrapped) {
            return exception;
        }
    }

    public static List<RequestError> read(Response response) {
        MediaType type = response.getMediaType();
        if (response.getStatus() / 100 != 4 || type == null || !PROBLEM.isCompatible(type)) {
            return List.of();
        }
        try {
            response.bufferEntity();
            byte[] body = response.readEntity(byte[].class);
            return body == null ? List.of() : parse(new String(body, UTF_8));
        } catch (ProcessingException | IllegalStateException | JsonException unreadable) {
            return List.of();
        }
    }

    private static List<RequestError> parse(String body) {
        try (JsonReader reader = Json.createReader(new StringReader(body))) {
            if (!(reader.readObject().get("errors") instanceof JsonArray errors)) {
                return List.of();
            }
            return errors.stream()
                    .filter(each -> each instanceof JsonObject error
                            && MEMBERS.stream().allMatch(name -> error.get(name) instanceof JsonString))
                    .map(JsonValue::asJsonObject)
                    .map(error -> new RequestError(
                            error.getString("in"),
                            error.getString("name"),
                            error.getString("code"),
                            error.getString("detail")))
                    .toList();
        }
    }
}
