package dev.typebridge.example;

import dev.typebridge.example.embedded.EmbeddedServer;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** Gives a test class a service of its own, on a free port and with only the sample orders. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RunningService {

    private EmbeddedServer server;
    protected Client client;

    @BeforeAll
    void startService() throws IOException {
        server = new EmbeddedServer(0);
        client = new Client(server.url());
    }

    @AfterAll
    void stopService() {
        server.close();
    }
}
