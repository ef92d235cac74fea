package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** Entities by their ids, with each runtime's own persistence provider. */
abstract class LookupSuite {

    static Webapp app() {
        return switch (Target.platform()) {
            case QUARKUS ->
                Webapp.of("entities", "scanned", "entities")
                        .with("quarkus.hibernate-orm.persistence-xml.ignore", "true")
                        .with("quarkus.hibernate-orm.schema-management.strategy", "drop-and-create")
                        .with("quarkus.hibernate-orm.sql-load-script", "META-INF/products.sql")
                        .with("quarkus.datasource.db-kind", "h2")
                        .with("quarkus.datasource.jdbc.url", "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1");
            case TOMEE -> Webapp.of("entities", "scanned", "entities", "managed");
            case JERSEY3, JERSEY4 -> Webapp.of("entities", "scanned", "entities", "entitysetters", "unmanaged");
            default -> Webapp.of("entities", "scanned", "entities", "entitysetters", "managed");
        };
    }

    private static Http http() {
        return Target.shared(app()).http();
    }

    private static String get(String request) {
        return http().get("products/" + request).summary();
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            one/2                          | 2:bolt
            one/4                          | 4:spanner
            one/9                          | 404 path:id/not-found
            one/x                          | 400 path:id/invalid
            tool/4                         | 4:spanner
            tool/2                         | 404 path:id/not-found
            parts/2                        | parts of 2:bolt
            parts/9                        | 404 path:id/not-found
            optional?id=1                  | Optional[1:nut]
            optional                       | Optional.empty
            optional?id=                   | Optional.empty
            optional?id=9                  | 400 id/not-found
            required                       | 400 id/NotNull
            list?ids=3,1&ids=2             | [3:washer, 1:nut, 2:bolt]
            list?ids=4,4                   | [4:spanner, 4:spanner]
            list                           | []
            list?ids=1,9&ids=x             | 400 ids[1]/not-found, ids[2]/invalid
            set?ids=3,1&ids=3              | [3:washer, 1:nut]
            array?ids=3,1&ids=2            | [3:washer, 1:nut, 2:bolt]
            bean?id=1                      | 1:nut
            bean?id=9                      | 400 id/not-found
            bound?product=1&extras=3,2     | 1:nut [3:washer, 2:bolt]
            bound?product=9&extras=8&qty=x | 400 product/not-found, extras[0]/not-found, qty/invalid
            shelves?id=1-2&ids=3-4&ids=1-2 | shelf 1/2 [shelf 3/4, shelf 1/2]
            shelves?ids=3-4&ids=5-6        | 400 ids[1]/not-found
            printed?ids=3,1                | 3,1
            printed-shelf?id=3-4           | 3-4
            """)
    void findsEntities(String request, String answer) {
        assertThat(get(request)).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            colours?id=RED&ids=BLUE&ids=Red         | red [blue, red]
            colours?ids=red&ids=RED                 | null [red, red]
            colours?id=pink&ids=red&ids=RED&ids=tan | 400 id/not-found, ids[2]/not-found
            colours?id=reddddddddddddddddddddddddd  | 400 id/not-found
            depots?id=N&ids=SW&ids=N                | Leeds [Bath, Leeds]
            depots?id=SW%20%20x&ids=SW%20%20x       | 400 id/not-found, ids[0]/not-found
            depots?ids=N&ids=E                      | 400 ids[1]/not-found
            gauges?id=1.5&ids=2&ids=1.500           | 1.50 [2.00, 1.50]
            gauges?ids=1.50&ids=1.5                 | null [1.50, 1.50]
            gauges?id=1.501&ids=2&ids=1.499         | 400 id/not-found, ids[1]/not-found
            gauges?id=1e30&ids=2&ids=1e30           | 400 id/not-found, ids[1]/not-found
            """)
    void oneIdAndAListAgreeOnWhatTheDatabaseTakesForEqual(String request, String answer) {
        assertThat(get(request)).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            fields?id=1&ids=3&ids=2 | 1:nut [3:washer, 2:bolt]
            fields?id=9             | 400 id/not-found
            inherited/2             | 2:bolt
            inherited/9             | 404 path:key/not-found
            """)
    void theAnnotationMayBeOnAFieldOrAnInterface(String request, String answer) {
        assertThat(http().get("products-in-stock/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void anAsynchronousMethodGetsItsEntityUnlessItRunsOnAnEventLoop() {
        String answer = http().get("products-in-stock/later/2").summary();

        if (Target.platform() == Platform.QUARKUS) {
            assertThat(answer).isEqualTo("500");
            assertThat(Target.shared(app()).log().get()).contains("BlockingOperationNotAllowedException");
        } else {
            assertThat(answer).isEqualTo("2:bolt");
        }
    }

    @Test
    void oneThatIsMarkedAsBlockingGetsItEverywhere() {
        assertThat(http().get("products-in-stock/blocking/2").summary()).isEqualTo("2:bolt");
        assertThat(http().get("products-in-stock/blocking/9").summary()).isEqualTo("404 path:key/not-found");
    }

    @Test
    void aSetterGetsItsEntityOrFailsTheDeployment() throws IOException {
        if (!Target.platform().isOneOf(Platform.TOMEE, Platform.QUARKUS)) {
            assertThat(http().get("chosen?id=2").summary()).isEqualTo("2:bolt");
            return;
        }
        List<String> packages = Stream.concat(app().packages().stream(), Stream.of("entitysetters"))
                .toList();
        try (Server.Deployment refused = Target.deploy(new Webapp("entitysetters", packages, app().settings(), true))) {
            assertThat(refused.base()).isEmpty();
            assertThat(refused.log().get())
                    .containsAnyOf("Move the annotations to the field", "annotation on fields only");
        }
    }

    @Test
    void idsMayComeInAHeaderAndAForm() {
        assertThat(http().header("Product", "1")
                        .form("products/posted", "ids=3,2&ids=4")
                        .summary())
                .isEqualTo("1:nut [3:washer, 2:bolt, 4:spanner]");
        assertThat(http().header("Product", "9")
                        .form("products/posted", "ids=3,8")
                        .summary())
                .isEqualTo("400 header:Product/not-found, form:ids[1]/not-found");
    }
}
