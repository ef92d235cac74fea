package dev.typebridge.it.harness;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;

/** A response. */
public record Answer(int status, String contentType, String body) {

    public boolean isProblem() {
        return contentType.startsWith("application/problem+json");
    }

    public JsonObject json() {
        try (JsonReader reader = Json.createReader(new StringReader(body))) {
            return reader.readObject();
        }
    }

    public List<JsonObject> errors() {
        return json().getJsonArray("errors").getValuesAs(JsonObject.class);
    }

    /** Gives what the client is told about a name. */
    public String detailOf(String name) {
        return errors().stream()
                .filter(error -> error.getString("name").equals(name))
                .map(error -> error.getString("detail"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No error for " + name + " in " + body));
    }

    /**
     * Gives the answer as the tables in the tests write it: the body of a success; else the status, followed for a
     * problem by each error as {@code in:name/code}, where {@code query:} is left out.
     */
    public String summary() {
        if (status == 200) {
            return body;
        }
        if (!isProblem() || !json().containsKey("errors")) {
            return String.valueOf(status);
        }
        return errors().stream()
                .map(error -> (error.getString("in").equals("query") ? "" : error.getString("in") + ":")
                        + error.getString("name") + "/" + error.getString("code"))
                .collect(Collectors.joining(", ", status + " ", ""))
                .strip();
    }
}
