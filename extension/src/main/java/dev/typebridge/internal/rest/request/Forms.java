package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.rest.problem.RestReason;
import dev.typebridge.internal.rest.vendor.Vendor;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a request's form, and leaves it readable for the runtime and the application. */
public record Forms(
        Vendor vendor, ServletParameters servlet, @Nullable Providers providers) {

    /** Without limits, the form is one that the runtime reads too and that is the runtime's to refuse. */
    FormValues read(ContainerRequestContext request, @Nullable FormLimits limits) {
        HeaderValue type = HeaderValue.contentTypeOf(request);
        if (!type.isForm()) {
            return FormValues.NONE;
        }
        if (limits != null) {
            checkHeaders(request, type, limits);
        }
        if (type.isUrlEncoded()) {
            return urlEncoded(request, type, limits);
        }
        Optional<Map<String, List<String>>> parsed = vendor.parsedForm(request);
        return limits == null || (parsed.isPresent() && !vendor.canReadBody())
                ? new FormValues(parsed.or(servlet::form).orElse(Map.of()))
                : multipart(request, type, limits);
    }

    private static void checkHeaders(ContainerRequestContext request, HeaderValue type, FormLimits limits) {
        String length = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_LENGTH), "");
        if (!length.isEmpty()
                && length.chars().allMatch(c -> c >= '0' && c <= '9')
                && (length.length() > 18 || Long.parseLong(length) > limits.bytes(type.isMultipart()))) {
            throw limits.tooLarge(type.isMultipart());
        }
        String encoding = request.getHeaderString(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && encoding.toLowerCase(Locale.ROOT).matches(".*(gzip|deflate|compress|br|zstd).*")) {
            throw limits.unsupported(RestReason.COMPRESSED.refuse());
        }
    }

    private FormValues urlEncoded(ContainerRequestContext request, HeaderValue type, @Nullable FormLimits limits) {
        String declared = type.parameters().get(MediaType.CHARSET_PARAMETER);
        Charset charset = limits != null
                ? limits.charset(declared)
                : HeaderValue.charset(declared).orElse(UTF_8);
        Optional<Map<String, List<String>>> parsed = vendor.parsedForm(request);
        if (parsed.isPresent()) {
            return new FormValues(parsed.get());
        }
        byte[] body = vendor.prefersFormStream() ? buffer(request, false, limits) : new byte[0];
        if (body.length > 0) {
            return new FormValues(UrlEncodedParser.parse(body, charset, limits));
        }
        // The container's map comes first: after the stream has been read, it would stay empty for everybody.
        Optional<Map<String, List<String>>> fromServlet = servlet.form();
        if (fromServlet.isEmpty() && limits != null) {
            throw limits.malformed(RestReason.UNREADABLE.refuse());
        }
        FormValues form = new FormValues(fromServlet.orElse(Map.of()));
        if (form.all().isEmpty()) {
            return new FormValues(UrlEncodedParser.parse(buffer(request, false, limits), charset, limits));
        }
        byte[] again = form.urlEncoded(charset);
        // A body of unknown length can be measured only now.
        if (limits != null && request.getLength() < 0 && again.length > limits.bytes(false)) {
            throw limits.tooLarge(false);
        }
        request.setEntityStream(new ByteArrayInputStream(again));
        return form;
    }

    private FormValues multipart(ContainerRequestContext request, HeaderValue type, FormLimits limits) {
        byte[] body = buffer(request, true, limits);
        if (body.length == 0) {
            // Something has used up the stream, and its files would be lost in silence.
            throw limits.malformed(RestReason.UNREADABLE.refuse());
        }
        List<Part> parts = MultipartParser.parse(body, type.parameters().get("boundary"), limits);
        Charset charset = limits.charset(parts.stream()
                .filter(part -> part.name().equals("_charset_"))
                .flatMap(part -> part.value(ISO_8859_1, limits, providers).stream())
                .filter(TextPart.class::isInstance)
                .map(text -> ((TextPart) text).text())
                .findFirst()
                .orElse(type.parameters().get(MediaType.CHARSET_PARAMETER)));
        Map<String, List<Object>> fields = new LinkedHashMap<>();
        for (Part part : parts) {
            part.value(charset, limits, providers)
                    .ifPresent(value -> fields.computeIfAbsent(part.name(), name -> new ArrayList<>(1))
                            .add(value));
        }
        return new FormValues(fields);
    }

    private static byte[] buffer(ContainerRequestContext request, boolean multipart, @Nullable FormLimits limits) {
        try {
            InputStream stream = request.getEntityStream();
            byte[] body = stream == null
                    ? new byte[0]
                    : stream.readNBytes(limits == null ? Integer.MAX_VALUE : limits.bytes(multipart));
            if (limits != null && stream != null && stream.read() >= 0) {
                throw limits.tooLarge(multipart);
            }
            request.setEntityStream(new ByteArrayInputStream(body));
            return body;
        } catch (IOException | IllegalStateException e) {
            if (limits != null) {
                throw limits.malformed(RestReason.UNREADABLE.refuse());
            }
            return new byte[0];
        }
    }

    /** Tells whether a request has a body, and leaves the body as it was. */
    public static boolean hasBody(ContainerRequestContext request, Vendor vendor) {
        if (!vendor.canReadBody()) {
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
