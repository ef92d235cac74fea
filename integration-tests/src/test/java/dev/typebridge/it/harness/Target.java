package dev.typebridge.it.harness;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The runtime that the suite is running on, with the applications that its tests share. */
public final class Target implements Closeable {

    private static Target current;

    private final Platform platform;
    private final Server server;
    private final Map<Webapp, Server.Deployment> shared = new LinkedHashMap<>();

    private Target(Platform platform) throws IOException {
        this.platform = platform;
        this.server = platform.start();
    }

    public static void start(Platform platform) throws IOException {
        current = new Target(platform);
    }

    public static void stop() throws IOException {
        Target running = current;
        current = null;
        if (running != null) {
            running.close();
        }
    }

    public static Platform platform() {
        return current.platform;
    }

    /** Deploys an application at its first use, and keeps it until the server stops. */
    public static Server.Deployment shared(Webapp app) {
        return current.shared.computeIfAbsent(app, Target::deploy);
    }

    /** Undeploys the shared applications, for a test of something that they would have a part in. */
    public static void clear() throws IOException {
        for (Server.Deployment deployment : current.shared.values()) {
            deployment.close();
        }
        current.shared.clear();
    }

    /** Deploys an application for the caller, who closes it. */
    public static Server.Deployment deploy(Webapp app) {
        try {
            return current.server.deploy(app);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
