package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The document that a server makes of an application. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OpenApiSuite {

    private static final String PACKAGE = "dev.typebridge.it.apps.documented.";

    private final Map<Platform, JsonObject> documents = new EnumMap<>(Platform.class);

    private JsonObject document() {
        org.junit.jupiter.api.Assumptions.assumeTrue(Target.platform().isOneOf(Platform.WILDFLY), "Serves OpenAPI");
        return documents.computeIfAbsent(Target.platform(), platform -> {
            Webapp app = Webapp.of("documented", "scanned", "catalogue", "documented")
                    .with("typebridge.json.enabled", "true")
                    .with("mp.openapi.extensions.path", "/documented-api")
                    .with("mp.openapi.filter", PACKAGE + "OwnFilter")
                    .with("mp.openapi.model.reader", PACKAGE + "OwnReader");
            URI server = Target.shared(app).http().base().resolve("/");
            Answer answer =
                    new Http(server).header("Accept", "application/json").get("documented-api");
            return answer.json();
        });
    }

    private JsonObject operation(String verb, String path) {
        return document().getJsonObject("paths").entrySet().stream()
                .filter(item -> item.getKey().endsWith("/documented/" + path))
                .map(item -> item.getValue().asJsonObject().getJsonObject(verb))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> parametersOf(JsonObject operation) {
        return operation.getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream()
                .map(JsonValue::asJsonObject)
                .map(each -> each.getString("in") + " " + each.getString("name")
                        + (each.getBoolean("required", false) ? "! " : " ") + describe(each.getJsonObject("schema")))
                .toList();
    }

    private static String describe(JsonObject schema) {
        return new TreeMap<>(schema)
                .entrySet().stream()
                        .map(entry -> entry.getKey().replace("examples", "example") + "="
                                + (entry.getValue() instanceof JsonObject inner
                                        ? "(" + describe(inner) + ")"
                                        : entry.getValue().toString().replaceAll("[\"\\[\\]]", "")))
                        .collect(Collectors.joining(" "));
    }

    @Test
    void aBoundObjectShowsAsItsParameters() {
        JsonObject search = operation("get", "shops/{shop}");
        assertThat(search).doesNotContainKey("requestBody");
        assertThat(parametersOf(search))
                .containsExactlyInAnyOrder(
                        "query q! maxLength=80 type=string",
                        "query status items=(enum=OPEN,SHIPPED type=string) type=array",
                        "query placed.from example=19.03.2024 type=string",
                        "query placed.to format=date type=string",
                        "query limit default=20 format=int32 maximum=100 type=integer",
                        "query gaps[0].from example=19.03.2024 type=string",
                        "query gaps[0].to format=date type=string",
                        "query picks additionalProperties=(type=string) type=object",
                        "path shop! format=int64 type=integer");
    }

    @Test
    void onAPostItShowsAsAForm() {
        assertThat(describe(operation("post", "form").getJsonObject("requestBody")))
                .isEqualTo(
                        "content=(application/x-www-form-urlencoded=(schema=(properties=(from=(example=19.03.2024 type=string)) type=object)))");
    }

    @Test
    void anObjectBesideABodyLeavesTheBody() {
        JsonObject beside = operation("post", "lines");
        assertThat(parametersOf(beside))
                .containsExactly("query r.from example=19.03.2024 type=string", "query r.to format=date type=string");
        assertThat(beside.getJsonObject("requestBody").toString()).contains("schemas/Line");
    }

    @Test
    void convertedTypesShowAsStringsAndResolvedOnesNotAtAll() {
        JsonObject values = operation("get", "values");
        assertThat(parametersOf(values))
                .containsExactlyInAnyOrder(
                        "query item type=string",
                        "query items items=(type=string) type=array",
                        "query day example=19.03.2024 type=string",
                        "query n format=int32 type=integer");
        assertThat(values).doesNotContainKey("requestBody");
        assertThat(operation("post", "resolved")).doesNotContainKey("requestBody");
        assertThat(describe(document().getValue("/components/schemas/Item").asJsonObject()))
                .isEqualTo("type=string");
    }

    @Test
    void theApplicationsFilterAndReaderStillRun() {
        assertThat(operation("get", "values").getString("description")).isEqualTo("filtered");
        assertThat(document().getJsonObject("info").getString("title")).isEqualTo("Own title");
    }
}
