package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.JerseySe;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The jar as a named module, in a container. */
@Tag("servers")
class ModulePathIT {

    @Test
    void theContainerFindsTheExtensionAndTheProviders() throws IOException {
        try (Server server = JerseySe.withNamedModules()) {
            Http http = server.deploy(Webapp.of("modular", "hostile")).http();

            assertThat(http.form("exposed", "text=a&weekday=monday").summary()).isEqualTo("a");
            assertThat(http.form("exposed", "refused=a&brief=ab").summary())
                    .isEqualTo("400 form:refused/invalid, form:brief/Size");
        }
    }
}
