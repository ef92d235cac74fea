package dev.typebridge.it.harness;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;

/** A running server, on loopback. */
public interface Server extends Closeable {

    /** Deploys an application, and waits until it serves or has failed. */
    Deployment deploy(Webapp app) throws IOException;

    /**
     * The outcome of deploying an application.
     *
     * @param base the URL of its REST application, ending in a slash; empty if the deployment failed
     * @param log what the server has written since the deployment began
     */
    record Deployment(Optional<URI> base, Supplier<String> log, Closeable undeploy) implements Closeable {

        /** For a WAR in a server that gives it its name as the context path. */
        static Deployment of(boolean serves, int port, Webapp app, Supplier<String> log, Closeable undeploy) {
            URI base = URI.create("http://127.0.0.1:" + port + "/" + app.name() + "/api/");
            return new Deployment(serves ? Optional.of(base) : Optional.empty(), log, undeploy);
        }

        public Http http() {
            return new Http(
                    base.orElseThrow(() -> new AssertionError("The deployment failed:\n" + withoutFrames(log.get()))));
        }

        private static String withoutFrames(String log) {
            return log.replaceAll("(?m)^\\s+at .*\\R", "");
        }

        @Override
        public void close() throws IOException {
            undeploy.close();
        }
    }
}
