package dev.typebridge.internal.rest.problem;

import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.HexFormat;

/** Writes RFC 9457 responses. The JSON is written here so that no JSON provider is needed, and none changes it. */
public final class ProblemResponses {

    private static final String MEDIA_TYPE = "application/problem+json";

    private ProblemResponses() {}

    public static Response of(InvalidRequestException exception) {
        Response.StatusType status = exception.getResponse().getStatusInfo();
        StringBuilder json = begin(status);
        string(json.append(",\"detail\":"), String.valueOf(exception.getMessage()));
        json.append(",\"errors\":[");
        String separator = "";
        for (RequestError error : exception.errors()) {
            string(json.append(separator).append("{\"in\":"), error.in());
            string(json.append(",\"name\":"), error.name());
            string(json.append(",\"code\":"), error.code());
            string(json.append(",\"detail\":"), error.detail());
            json.append('}');
            separator = ",";
        }
        json.append(']');
        if (exception.omitted() > 0) {
            json.append(",\"omitted\":").append(exception.omitted());
        }
        return end(status, json)
                .header(
                        HttpHeaders.CONTENT_LANGUAGE,
                        exception.getResponse().getMetadata().getFirst(HttpHeaders.CONTENT_LANGUAGE))
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE)
                .build();
    }

    /** Has a body although it tells nothing, since a servlet container would fill an empty one with its own page. */
    public static Response bare(Response.Status status) {
        return end(status, begin(status)).build();
    }

    private static StringBuilder begin(Response.StatusType status) {
        StringBuilder json = new StringBuilder("{\"title\":");
        string(json, String.valueOf(status.getReasonPhrase()));
        return json.append(",\"status\":").append(status.getStatusCode());
    }

    private static Response.ResponseBuilder end(Response.StatusType status, StringBuilder json) {
        return Response.status(status.getStatusCode())
                .type(MEDIA_TYPE)
                .entity(json.append('}').toString());
    }

    /** Also escapes markup and invisible characters: names come from clients, and the text may end up anywhere. */
    private static void string(StringBuilder json, String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c == '<' || c == '>' || c == '&' || Excerpt.isInvisible(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }
}
