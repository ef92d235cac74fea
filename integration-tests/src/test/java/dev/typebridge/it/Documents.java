package dev.typebridge.it;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Fetches OpenAPI documents, and writes their parts alike for versions 3.0 and 3.1. */
final class Documents {

    private static final Map<List<Object>, Answer> FETCHED = new HashMap<>();

    private Documents() {}

    static Answer answerFor(Webapp app) {
        Platform platform = Target.platform();
        assumeFalse(platform.isOneOf(Platform.JERSEY3, Platform.JERSEY4), "Jersey has no MicroProfile OpenAPI");
        return FETCHED.computeIfAbsent(List.of(platform, app), key -> fetch(app));
    }

    static JsonObject of(Webapp app) {
        Answer answer = answerFor(app);
        if (answer.status() != 200) {
            throw new AssertionError("There is no document: " + answer);
        }
        return answer.json();
    }

    private static Answer fetch(Webapp app) {
        if (Target.platform().isOneOf(Platform.TOMEE, Platform.QUARKUS)) {
            return get(Target.shared(app), Target.platform() == Platform.TOMEE ? "../openapi" : "/q/openapi");
        }
        // The others have one document for all that is deployed.
        try {
            Target.clear();
            try (Server.Deployment alone = Target.deploy(app)) {
                return get(alone, "/openapi");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Answer get(Server.Deployment deployment, String path) {
        return new Http(deployment.http().base().resolve(path))
                .header("Accept", "application/json")
                .get("");
    }

    /** Finds an operation by the end of its path, in which Payara leaves regular expressions. */
    static JsonObject operation(JsonObject document, String verb, String path) {
        return document.getJsonObject("paths").entrySet().stream()
                .filter(item -> item.getKey().replaceAll(":[^}]*", "").endsWith("/" + path))
                .map(item -> item.getValue().asJsonObject().getJsonObject(verb))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + path + " in " + document));
    }

    static List<String> parametersOf(JsonObject document, JsonObject operation) {
        return operation.getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream()
                .map(JsonValue::asJsonObject)
                .map(each -> each.getString("in") + " " + each.getString("name")
                        + (each.getBoolean("required", false) ? "! " : " ")
                        + describe(inlined(document, each.getJsonObject("schema"))))
                .toList();
    }

    private static JsonObject inlined(JsonObject document, JsonObject schema) {
        return schema.containsKey("$ref")
                ? document.getValue(schema.getString("$ref").substring(1)).asJsonObject()
                : schema;
    }

    static String describe(JsonObject part) {
        return new TreeMap<>(part)
                .entrySet().stream()
                        .map(entry -> entry.getKey().replace("examples", "example") + "="
                                + (entry.getValue() instanceof JsonObject inner
                                        ? "(" + describe(inner) + ")"
                                        : entry.getValue().toString().replaceAll("^\\[|]$|\"", "")))
                        .collect(Collectors.joining(" "));
    }
}
