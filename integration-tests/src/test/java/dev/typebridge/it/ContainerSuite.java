package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a full server has: enterprise beans, servlet filters, and several applications. */
abstract class ContainerSuite {

    private static Http enterprise() {
        assumeTrue(Target.platform().isFullServer(), "This runtime has neither enterprise beans nor servlets");
        return Target.shared(Webapp.of("enterprise", "scanned", "domain", "enterprise"))
                .http();
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            stock?shelf=1/2&ids=1,2   | Shelf[row=1, column=2] [1, 2] 0
            stock?shelf=x&n=11        | 400 shelf/invalid, n/Max
            stock?n=11                | 400 n/Max
            """)
    void servesEnterpriseBeansAsResourcesAndAsConverters(String request, String answer) {
        assertThat(enterprise().get(request).summary()).isEqualTo(answer);
    }

    @Test
    void readsAFormThatAServletFilterHasReadBefore() {
        Http http = enterprise();

        assertThat(http.form("stock", "by=Jo").status()).isEqualTo(403);
        assertThat(http.form("stock", "token=t&by=J%C3%B6&on=2024-03-09&ids=1,2&ids=3")
                        .summary())
                .isEqualTo("<Jö> 2024-03-09 [1, 2, 3]");
        assertThat(http.form("stock", "token=t&on=x&ids=x").summary())
                .isEqualTo("400 form:on/invalid, form:ids[0]/invalid");
    }

    @Test
    void keepsTheConvertersOfTwoApplicationsApart() throws IOException {
        try (Server.Deployment neighbour = Target.deploy(Webapp.of("neighbour", "scanned", "neighbour"))) {
            assertThat(neighbour.http().get("values/three?d=1").summary()).isEqualTo("1970-01-02");
            assertThat(Apps.main().get("values/three?d=1").summary()).isEqualTo("400 d/invalid");
            assertThat(neighbour.http().get("values/three?d=2024-03-09").summary())
                    .isEqualTo("400 d/invalid");
        }
        assertThat(Apps.main().get("values/three?d=2024-03-09").summary()).isEqualTo("2024-03-09 0 null");
    }
}
