package dev.typebridge.it;

import static dev.typebridge.it.Documents.describe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import jakarta.json.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The document that a server makes of an application. */
abstract class OpenApiSuite {

    private static final String APPS = "dev.typebridge.it.apps.";

    private static final Webapp DOCUMENTED = Webapp.of("documented", "scanned", "catalogue", "documented")
            .with("typebridge.json.enabled", "true")
            .with("mp.openapi.filter", APPS + "documented.OwnFilter")
            .with("mp.openapi.model.reader", APPS + "documented.OwnReader");

    private static final Webapp ORDINARY =
            Webapp.of("ordinary", "scanned", "ordinary").with("mp.openapi.filter", APPS + "ordinary.InjectedFilter");

    /** Payara's scanner fails on a bound or a size outside a path, and on a parameter annotation on a method. */
    private static Webapp readable(Webapp app) {
        return Target.platform() == Platform.PAYARA
                ? app.with("mp.openapi.scan.beanvalidation", "false")
                        .with(
                                "mp.openapi.scan.exclude.classes",
                                APPS + "documented.Details$Page," + APPS + "entitysetters.Chosen$Choice")
                : app;
    }

    private static JsonObject document() {
        return Documents.of(readable(DOCUMENTED));
    }

    private static JsonObject operation(String verb, String path) {
        return Documents.operation(document(), verb, path);
    }

    private static List<String> parametersOf(String verb, String path) {
        return Documents.parametersOf(document(), operation(verb, path));
    }

    private static String formOf(String path) {
        return describe(operation("post", path).getJsonObject("requestBody").getJsonObject("content"));
    }

    @Test
    void aBoundObjectShowsAsItsParameters() {
        assertThat(operation("get", "shops/{shop}")).doesNotContainKey("requestBody");
        assertThat(parametersOf("get", "shops/{shop}"))
                .containsExactlyInAnyOrder(
                        "query q! maxLength=80 type=string",
                        "query status items=(enum=OPEN,SHIPPED type=string) type=array",
                        "query placed.from example=19.03.2024 type=string",
                        "query placed.to format=date type=string",
                        "query limit format=int32 maximum=100 type=integer",
                        "query gaps[0].from example=19.03.2024 type=string",
                        "query gaps[0].to format=date type=string",
                        "query picks additionalProperties=(type=string) type=object",
                        "path shop! format=int64 type=integer");
    }

    @Test
    void whatIsRequiredShowsSoUnderItsName() {
        assertThat(parametersOf("get", "details/demanded"))
                .containsExactlyInAnyOrder(
                        "query page_size! format=int32 type=integer",
                        "query unchecked type=string",
                        "query n! type=string");
    }

    @Test
    void anEnumShowsItsWireNames() {
        assertThat(parametersOf("get", "sizes"))
                .containsExactlyInAnyOrder(
                        "query size default=2xl enum=SMALL,2xl type=string", "query member enum=SMALL,2xl type=string");
    }

    @Test
    void itsClassIsNoLongerAmongTheSchemas() {
        assertThat(document().getValue("/components/schemas").asJsonObject().keySet())
                .contains("Line", "Item")
                .doesNotContain("Search", "Range", "Contact", "Wishes", "Page");
    }

    @Test
    void theMarkerDoesNotTurnItsMembersIntoHeaders() {
        assertThat(parametersOf("get", "details/marked"))
                .containsExactlyInAnyOrder(
                        "query size default=20 format=int32 minimum=1 type=integer",
                        "query status default=OPEN,SHIPPED items=(enum=OPEN,SHIPPED type=string) type=array",
                        "header Tenant type=string");
    }

    @Test
    void itsMembersShowTheirConstraintsAndAnnotations() {
        assertThat(parametersOf("get", "details/constrained"))
                .containsExactlyInAnyOrder(
                        "query mail! format=email minLength=1 type=string",
                        "query name type=string",
                        "query tags items=(type=string) maxItems=3 type=array",
                        "query codes items=(maxLength=5 type=string) type=array",
                        "query rank format=int32 maximum=9 type=integer",
                        "query handle! pattern=[a-z]+ type=string",
                        "query barcode example=4006381333931 pattern=[0-9]{13} type=string");
    }

    @Test
    void aMemberMayBeDescribedOnTheMethod() {
        assertThat(parametersOf("get", "details/worded")).containsExactly("query to format=date type=string");
        assertThat(operation("get", "details/worded").toString()).contains("The last day");
    }

    @Test
    void aResourceNeedsNoScope() {
        assertThat(parametersOf("get", "documented-unscoped"))
                .containsExactly("query from example=19.03.2024 type=string", "query to format=date type=string");
    }

    @Test
    void onAPostItShowsAsAFormOfTheDeclaredKind() {
        assertThat(formOf("documented/form"))
                .isEqualTo("application/x-www-form-urlencoded=(schema=(properties=(from=(example=19.03.2024"
                        + " type=string)) type=object))");
        assertThat(formOf("details/wishes"))
                .isEqualTo("multipart/form-data=(encoding=(picks=(explode=true style=deepObject))"
                        + " schema=(properties=(note=(type=string)"
                        + " picks=(additionalProperties=(type=string) type=object)) type=object))");
    }

    @Test
    void aFormKeepsItsOtherFields() {
        assertThat(formOf("details/fields"))
                .isEqualTo("application/x-www-form-urlencoded=(schema=(properties=(item=(type=string)"
                        + " note=(type=string) r.from=(example=19.03.2024 type=string)"
                        + " r.to=(format=date type=string)) type=object))");
    }

    @Test
    void anObjectBesideABodyLeavesTheBody() {
        assertThat(parametersOf("post", "lines"))
                .containsExactly("query r.from example=19.03.2024 type=string", "query r.to format=date type=string");
        assertThat(operation("post", "lines").getJsonObject("requestBody").toString())
                .contains("schemas/Line");
    }

    @Test
    void convertedTypesShowAsStringsAndResolvedOnesNotAtAll() {
        assertThat(parametersOf("get", "values"))
                .hasSize(4)
                .contains(
                        "query item type=string",
                        "query items items=(type=string) type=array",
                        "query day example=19.03.2024 type=string")
                .anyMatch(parameter -> parameter.matches("query n .*type=integer"));
        assertThat(operation("get", "values")).doesNotContainKey("requestBody");
        assertThat(operation("post", "resolved")).doesNotContainKey("requestBody");
        assertThat(describe(document().getValue("/components/schemas/Item").asJsonObject()))
                .isEqualTo("type=string");
    }

    @Test
    void noValueShowsAsAnObjectAndASchemaOfTheApplicationsIsKept() {
        assertThat(parametersOf("get", "details/scalars"))
                .satisfiesExactlyInAnyOrder(
                        day -> assertThat(day).contains("query day ", "format=date type=string"),
                        status -> assertThat(status).isEqualTo("query status enum=OPEN,SHIPPED type=string"),
                        number -> assertThat(number).contains("query n ", "type=integer"),
                        wait -> assertThat(wait).isEqualTo("query wait type=string"),
                        code -> assertThat(code)
                                .isEqualTo("query barcode example=4006381333931 pattern=[0-9]{13} type=string"),
                        own -> assertThat(own).contains("query own ", "format=sku", "type=string"));
    }

    @Test
    void anEntityShowsAsItsId() {
        JsonObject document = Documents.of(readable(LookupSuite.app()));
        assertThat(Documents.parametersOf(document, Documents.operation(document, "get", "products/one/{id}")))
                .containsExactly("path id! format=int64 type=integer");
        assertThat(Documents.parametersOf(document, Documents.operation(document, "get", "products/bound")))
                .contains("query extras items=(format=int64 type=integer) type=array");
        assertThat(Documents.parametersOf(document, Documents.operation(document, "get", "products/colours")))
                .containsExactlyInAnyOrder("query id type=string", "query ids items=(type=string) type=array");
        assertThat(document.toString()).doesNotContain("town");
    }

    @Test
    void theApplicationsFilterAndReaderStillRun() {
        assertThat(operation("get", "values").getString("description")).isEqualTo("filtered");
        assertThat(document().getJsonObject("info").getString("title")).isEqualTo("Own title");
    }

    @Test
    void aConstrainedRecordCostsPayaraItsDocumentEvenWithoutTheJar() {
        assertThat(Documents.answerFor(ORDINARY.withoutJar()).status())
                .isEqualTo(Target.platform() == Platform.PAYARA ? 500 : 200);
    }

    @Test
    void theJarLeavesTheDocumentOfAnOrdinaryApplicationAsItIs() {
        JsonObject with = Documents.of(readable(ORDINARY));
        JsonObject without = Documents.of(readable(ORDINARY.withoutJar()));

        for (String part : List.of("paths", "components")) {
            assertThat(describe(with.getJsonObject(part)).replace("injected", "constructed"))
                    .isEqualTo(describe(without.getJsonObject(part)).replace("-without-jar", ""));
        }
        // Quarkus itself injects the filter only if something else keeps its bean from being removed.
        assertThat(Documents.operation(with, "get", "notes").getString("description"))
                .isEqualTo(Target.platform() == Platform.QUARKUS ? "injected" : "constructed");
    }
}
