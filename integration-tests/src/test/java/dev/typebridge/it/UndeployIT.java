package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.apps.undeployed.Shop;
import dev.typebridge.it.harness.Host;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Undeploys an application from a server whose threads live on. */
@Tag("servers")
class UndeployIT {

    @ParameterizedTest
    @EnumSource
    void theClassLoaderIsCollectedUnlessTheApplicationItselfLeaks(Host.Placement placement) throws IOException {
        try (Host host = new Host(Webapp.of("shop", "undeployed"), Shop.class, placement)) {
            Http shop = host.deploy();
            for (int i = 0; i < 4; i++) {
                assertThat(shop.form("orders?sku=A-1&sizes=small", "size=large&notes[0]=a&next.counts[small]=1")
                                .summary())
                        .isEqualTo("1 [SMALL] LARGE");
                assertThat(shop.header("Accept-Language", "de")
                                .form("orders?sku=A-x", "size=x")
                                .summary())
                        .isEqualTo("400 sku/invalid, form:size/invalid");
                assertThat(shop.get("orders/static").summary()).isEqualTo("1 [SMALL] LARGE LARGE");
            }
            assertThat(host.undeployAndCollect(200)).as("collected").isTrue();

            assertThat(host.deploy().get("orders/leak").summary()).isEqualTo("SMALL");
            assertThat(host.undeployAndCollect(20))
                    .as("collected although a pooled thread holds it")
                    .isFalse();
        }
    }
}
