package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.problem.RequestErrors;
import jakarta.ws.rs.core.EntityPart;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the parsers of forms and headers as a request would, under the default settings. */
public final class Parsers {

    public static final int WINDOW = MultipartParser.WINDOW;

    private static final DefaultConverters CONVERTERS = (DefaultConverters) Converters.defaults();

    private Parsers() {}

    static FormLimits limits() {
        return new FormLimits(CONVERTERS.settings().limits(), new RequestErrors(CONVERTERS.settings(), Locale.ENGLISH));
    }

    public static Map<String, List<String>> urlEncoded(byte[] body) {
        return UrlEncodedParser.parse(body, UTF_8, limits());
    }

    public static Map<String, List<String>> urlEncodedForgiving(byte[] body) {
        return UrlEncodedParser.parse(body, UTF_8, null);
    }

    /** Parses a body whose boundary is B. Gives {@code name=text} for a field, {@code name:file:type=text} for a file. */
    public static List<String> multipart(byte[] body) {
        FormLimits limits = limits();
        TextParts texts = new TextParts(limits);
        try (SpooledBody spooled = SpooledBody.read(new ByteArrayInputStream(body), true, limits)) {
            return MultipartParser.parse(spooled, "B", limits).stream()
                    .map(part -> part.inCharset(UTF_8, limits))
                    .flatMap(
                            part -> part.value(UTF_8, limits, texts, null).map(value -> describe(part, value)).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(MultipartPart part, Object value) {
        if (value instanceof TextPart text) {
            return part.name() + "=" + text.text();
        }
        EntityPart file = (EntityPart) value;
        assertThat(file.getHeaders()).containsKey("Content-Disposition");
        try {
            return file.getName() + ":" + file.getFileName().orElse("") + ":"
                    + file.getMediaType().getSubtype() + "="
                    + new String(file.getContent().readAllBytes(), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static AcceptLanguage acceptLanguage(String... lines) {
        return AcceptLanguage.of(Map.of("Accept-Language", List.of(lines)), CONVERTERS);
    }
}
