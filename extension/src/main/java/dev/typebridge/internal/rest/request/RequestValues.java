package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.PathSegment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads parts of a request through the standard API, for the implementations of {@link RequestAccess}. */
public final class RequestValues {

    private RequestValues() {}

    static Map<String, List<String>> cookiesOf(ContainerRequestContext request) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        request.getCookies().forEach((name, cookie) -> values.put(name, Collections.singletonList(cookie.getValue())));
        return values;
    }

    static Map<String, List<String>> matrixOfLast(List<PathSegment> segments) {
        return segments.isEmpty() ? Map.of() : segments.get(segments.size() - 1).getMatrixParameters();
    }

    public static Map<String, List<String>> matrixOfAll(List<PathSegment> segments) {
        // A MultivaluedMap would drop the null of a bare key.
        Map<String, List<String>> all = new LinkedHashMap<>();
        segments.forEach(segment -> segment.getMatrixParameters()
                .forEach((name, values) ->
                        all.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values)));
        return all;
    }

    /** Reads a url-encoded form and puts the stream back. */
    public static Map<String, List<String>> bufferedForm(ContainerRequestContext request) {
        if (!HeaderValue.contentTypeOf(request).isUrlEncoded()) {
            return Map.of();
        }
        try {
            InputStream stream = request.getEntityStream();
            byte[] body = stream == null ? new byte[0] : stream.readAllBytes();
            request.setEntityStream(new ByteArrayInputStream(body));
            return pairsIn(body, charsetOf(request));
        } catch (IOException | IllegalStateException e) {
            return Map.of();
        }
    }

    /** Forgives as runtimes do, since such a form or query is the runtime's to refuse. */
    public static Map<String, List<String>> pairsIn(byte[] encoded, Charset charset) {
        return UrlEncodedParser.parse(encoded, charset, null);
    }

    public static Charset charsetOf(ContainerRequestContext request) {
        return HeaderValue.charset(
                        HeaderValue.contentTypeOf(request).parameters().get(MediaType.CHARSET_PARAMETER))
                .orElse(UTF_8);
    }

    static boolean peeksBody(ContainerRequestContext request) {
        try {
            InputStream stream = request.getEntityStream();
            int first = stream == null ? -1 : stream.read();
            if (first >= 0) {
                request.setEntityStream(
                        new SequenceInputStream(new ByteArrayInputStream(new byte[] {(byte) first}), stream));
            }
            return first >= 0;
        } catch (IOException e) {
            throw new BadRequestException(e);
        }
    }
}
