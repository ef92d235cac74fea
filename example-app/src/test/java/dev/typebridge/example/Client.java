package dev.typebridge.example;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/** Sends real requests to the service. Headers are given as a name, then its value. */
public record Client(URI url) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(HttpResponse<String> response) {

        public int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElseThrow();
        }

        JsonValue json() {
            try (JsonReader reader = Json.createReader(new StringReader(response.body()))) {
                return reader.readValue();
            }
        }

        List<Integer> ids() {
            return json().asJsonArray().getValuesAs((JsonObject order) -> order.getInt("id"));
        }

        List<String> errors() {
            return json().asJsonObject()
                    .getJsonArray("errors")
                    .getValuesAs((JsonObject error) -> error.getString("name") + ": " + error.getString("detail"));
        }
    }

    public Answer get(String path, String... headers) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(url.resolve(path)), headers);
    }

    public Answer post(String path, String form, String... headers) throws IOException, InterruptedException {
        return send(
                HttpRequest.newBuilder(url.resolve(path))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)),
                headers);
    }

    private static Answer send(HttpRequest.Builder request, String... headers)
            throws IOException, InterruptedException {
        if (headers.length > 0) {
            request.headers(headers);
        }
        return new Answer(
                HTTP.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString()));
    }
}
