package dev.typebridge.example.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What {@code mvn -q -Pdemo} runs. The argument is the port. */
public final class Demo {

    private Demo() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String port = arguments.length == 0 ? "8080" : Objects.toString(arguments[0], "");
        if (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > 65_535) {
            fail("The port must be a number up to 65535, as in -Dport=8081.");
        }
        try (EmbeddedServer server = new EmbeddedServer(Integer.parseInt(port))) {
            System.out.print(welcome(server.url()));
            Thread.currentThread().join();
        } catch (BindException e) {
            fail("Cannot listen on port " + port + " (" + e.getMessage() + "). Pick another with -Dport=NUMBER.");
        }
    }

    static String welcome(URI url) throws IOException {
        try (InputStream text = Demo.class.getResourceAsStream("welcome.txt")) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("{url}", url.toString());
        }
    }

    /** Exits, since Maven would bury an exception's message in its own. */
    private static void fail(String message) {
        System.err.println(message);
        System.exit(1);
    }
}
