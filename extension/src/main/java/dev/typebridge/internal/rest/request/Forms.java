package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.rest.vendor.RequestAccess;
import dev.typebridge.internal.rest.vendor.UrlEncoding;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the form of plain {@code @FormParam}s, and leaves it readable for the runtime and the application. */
public record Forms(
        RequestAccess access,
        ServletParameters servlet,
        @Nullable Providers providers) {

    /** It forgives as runtimes do, since the form is one that the runtime reads too and that is the runtime's to refuse. */
    FormValues read(ContainerRequestContext request) {
        HeaderValue type = HeaderValue.contentTypeOf(request);
        if (!type.isForm()) {
            return FormValues.NONE;
        }
        Optional<Map<String, ? extends List<?>>> parsed = access.parsedForm(request);
        if (parsed.isPresent() || type.isMultipart()) {
            return new FormValues(parsed.or(servlet::form).orElse(Map.of()));
        }
        Charset charset = HeaderValue.charset(type.parameters().get(MediaType.CHARSET_PARAMETER))
                .orElse(UTF_8);
        byte[] body = access.prefersFormStream() ? buffer(request) : new byte[0];
        if (body.length > 0) {
            return new FormValues(UrlEncodedParser.parse(body, charset, null));
        }
        // The container's map comes first: after the stream has been read, it would stay empty for everybody.
        Map<String, List<String>> fields = servlet.form().orElse(Map.of());
        if (fields.isEmpty()) {
            return new FormValues(UrlEncodedParser.parse(buffer(request), charset, null));
        }
        request.setEntityStream(new ByteArrayInputStream(UrlEncoding.of(fields, charset)));
        return new FormValues(fields);
    }

    private static byte[] buffer(ContainerRequestContext request) {
        try {
            InputStream stream = request.getEntityStream();
            byte[] body = stream == null ? new byte[0] : stream.readAllBytes();
            request.setEntityStream(new ByteArrayInputStream(body));
            return body;
        } catch (IOException | IllegalStateException e) {
            return new byte[0];
        }
    }

    /** Tells whether a request has a body, and leaves the body as it was. */
    public static boolean hasBody(ContainerRequestContext request, RequestAccess access) {
        if (!access.canReadBody()) {
            return request.getLength() > 0 || request.getHeaderString("Transfer-Encoding") != null;
        }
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
