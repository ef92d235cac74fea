package dev.typebridge.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sends requests to one application. Immutable. */
public final class Http {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI base;
    private final List<String> headers;

    public Http(URI base) {
        this(base, List.of());
    }

    private Http(URI base, List<String> headers) {
        this.base = base;
        this.headers = headers;
    }

    public URI base() {
        return base;
    }

    public Http header(String name, String value) {
        return new Http(
                base, Stream.concat(headers.stream(), Stream.of(name, value)).toList());
    }

    public Answer get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer form(String path, String body) {
        return post(path, "application/x-www-form-urlencoded", body);
    }

    public Answer json(String path, String body) {
        return post(path, "application/json", body);
    }

    public Answer post(String path, String type, String body) {
        return header("Content-Type", type).send("POST", path, HttpRequest.BodyPublishers.ofString(body));
    }

    /** Gives the values of one header of the answer to a GET. */
    public List<String> headerOf(String path, String name) {
        return exchange("GET", path, HttpRequest.BodyPublishers.noBody())
                .headers()
                .allValues(name);
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
        HttpResponse<String> response = exchange(method, path, body);
        return new Answer(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }

    /** Escapes only what a URI cannot hold, so that a test writes a query as a person would. */
    private HttpResponse<String> exchange(String method, String path, HttpRequest.BodyPublisher body) {
        String escaped = Pattern.compile("[^-\\w.~:/?@!$&'()*+,;=%]")
                .matcher(path)
                .replaceAll(match -> URLEncoder.encode(match.group(), UTF_8).replace("+", "%20"));
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + escaped))
                .timeout(Duration.ofMinutes(5))
                .method(method, body);
        for (int i = 0; i < headers.size(); i += 2) {
            request.header(headers.get(i), headers.get(i + 1));
        }
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
