package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.rest.problem.RestReason;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The body of a form that is bound into objects, read to its end within the limits. Closing it deletes its temporary
 * files, unless the request is to go on with them.
 */
public final class ReceivedForm implements Closeable {

    private static final Pattern COMPRESSION =
            Pattern.compile("gzip|deflate|compress|br|zstd", Pattern.CASE_INSENSITIVE);

    /** A compressed body and its content differ within so many bytes. */
    private static final int TELLING_BYTES = 64;

    private final ContainerRequestContext request;
    private final RequestAccess access;
    private final @Nullable Providers providers;
    private final FormLimits limits;
    private final HeaderValue type;
    private SpooledBody sent = SpooledBody.of(new byte[0]);
    private @Nullable SpooledBody decoded;

    /** The fields as somebody else has parsed them, where those are used and {@link #sent} is only written from them. */
    private @Nullable FormValues secondHand;

    private Optional<Consumer<Map<String, List<String>>>> restorer = Optional.empty();
    private boolean kept;

    /** An intercepted form may be compressed, and is needed as it was sent. */
    ReceivedForm(
            ContainerRequestContext request,
            RequestAccess access,
            @Nullable Providers providers,
            FormLimits limits,
            boolean intercepted) {
        this.request = request;
        this.access = access;
        this.providers = providers;
        this.limits = limits;
        this.type = HeaderValue.contentTypeOf(request);
        requireLengthWithinLimit();
        if (!intercepted) {
            requireUncompressed();
        }
        receive(intercepted);
    }

    private void requireLengthWithinLimit() {
        String length = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_LENGTH), "");
        if (!length.isEmpty()
                && length.chars().allMatch(c -> c >= '0' && c <= '9')
                && (length.length() > 18 || Long.parseLong(length) > limits.bytes(type.isMultipart()))) {
            throw limits.tooLarge(type.isMultipart());
        }
    }

    private void requireUncompressed() {
        String encoding = request.getHeaderString(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && COMPRESSION.matcher(encoding).find()) {
            throw limits.unsupported(RestReason.COMPRESSED.refuse());
        }
    }

    /**
     * Only the stream is exact: a container replaces bad bytes and drops bad escapes. But an unknown container's map
     * comes first where nothing needs the bytes, since it would stay empty for the application afterwards.
     */
    private void receive(boolean intercepted) {
        restorer = type.isMultipart() ? Optional.empty() : access.formRestorer();
        boolean streamFirst = intercepted || type.isMultipart() || restorer.isPresent();
        boolean found = streamFirst ? takeStream() || takeParsed() : takeParsed() || takeStream();
        if (!found && (type.isMultipart() || request.getLength() > 0)) {
            // Something has used up the stream, and its values would be lost in silence.
            throw limits.unreadable();
        }
    }

    private boolean takeStream() {
        InputStream stream;
        try {
            stream = access.body(request);
        } catch (IllegalStateException closed) {
            return false;
        }
        if (stream != null) {
            sent = SpooledBody.read(stream, type.isMultipart(), limits);
        }
        return sent.length() > 0;
    }

    private boolean takeParsed() {
        FormValues parsed = new FormValues(access.parsedForm(request).orElseThrow(limits::unreadable));
        if (parsed.all().isEmpty()) {
            return false;
        }
        Charset charset = charsetOf(type);
        if (parsed.hasReplacedBytes()) {
            throw limits.malformedText(charset);
        }
        secondHand = parsed;
        sent = SpooledBody.of(UrlEncoding.of(parsed.texts(), charset));
        // A body of unknown length can be measured only now.
        if (request.getLength() < 0 && sent.length() > limits.bytes(type.isMultipart())) {
            throw limits.tooLarge(type.isMultipart());
        }
        return true;
    }

    private Charset charsetOf(HeaderValue contentType) {
        return limits.charset(contentType.parameters().get(MediaType.CHARSET_PARAMETER));
    }

    /** Tells whether the request only names a form as its type, as some clients do for every request. */
    public boolean isAbsent() {
        boolean isDeclared = request.getLength() > 0 || request.getHeaderString("Transfer-Encoding") != null;
        return (sent.length() == 0 || (secondHand != null && !isDeclared))
                && !Set.of(HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH).contains(request.getMethod());
    }

    /** Gives the body as it was sent. */
    public InputStream stream() {
        return sent.stream(0, sent.length());
    }

    public FormValues parse() {
        return secondHand != null ? secondHand : parse(sent, type);
    }

    /** Parses what interceptors have made of {@link #stream}. The limits hold for that too. */
    public FormValues parse(InputStream intercepted, HeaderValue contentType) {
        SpooledBody body = SpooledBody.read(intercepted, contentType.isMultipart(), limits);
        decoded = body;
        if (Arrays.equals(startOf(body, TELLING_BYTES), startOf(sent, TELLING_BYTES))) {
            requireUncompressed();
        }
        if (secondHand != null && Arrays.equals(startOf(body, sent.length() + 1), startOf(sent, sent.length()))) {
            return secondHand;
        }
        if (!contentType.isForm()) {
            throw limits.unsupported(RestReason.NOT_A_FORM.refuse());
        }
        return parse(body, contentType);
    }

    private static byte[] startOf(SpooledBody body, int most) {
        return body.bytes(0, Math.min(most, body.length()));
    }

    private FormValues parse(SpooledBody body, HeaderValue contentType) {
        if (!contentType.isMultipart()) {
            return new FormValues(UrlEncodedParser.parse(body.bytes(0, body.length()), charsetOf(contentType), limits));
        }
        if (body.length() == 0) {
            throw limits.unreadable();
        }
        return MultipartParser.fields(body, contentType, limits, providers);
    }

    /** Lets the request go on, with the body in its stream again and the form in its servlet request. */
    public void keep(FormValues form) {
        kept = true;
        request.setEntityStream(stream());
        if (secondHand == null) {
            restorer.ifPresent(setter -> setter.accept(form.texts()));
        }
    }

    @Override
    public void close() throws IOException {
        if (!kept) {
            sent.close();
            if (decoded != null) {
                decoded.close();
            }
        }
    }
}
