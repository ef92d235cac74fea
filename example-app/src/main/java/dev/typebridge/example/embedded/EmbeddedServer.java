package dev.typebridge.example.embedded;

import dev.typebridge.example.catalogue.ProductResource;
import dev.typebridge.example.delivery.DeliveryResource;
import dev.typebridge.example.orders.OrderResource;
import java.io.IOException;
import java.net.URI;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.glassfish.grizzly.http.server.CLStaticHttpHandler;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.CommonProperties;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** The service on Jersey, Weld SE and Grizzly, for this machine only. Nothing here mentions Typebridge. */
public final class EmbeddedServer implements AutoCloseable {

    private static final String HOST = "127.0.0.1";

    private final WeldContainer beans;
    private final HttpServer http;

    /** Starts serving; port 0 takes any free one. */
    public EmbeddedServer(int port) throws IOException {
        Logger.getLogger("").setLevel(Level.WARNING);
        beans = new Weld().skipShutdownHook().initialize();

        // Without these two properties Jersey warns of XML and mail libraries that the service has no use for.
        ResourceConfig api = new ResourceConfig(OrderResource.class, ProductResource.class, DeliveryResource.class)
                .property(ServerProperties.WADL_FEATURE_DISABLE, true)
                .property(CommonProperties.PROVIDER_DEFAULT_DISABLE, "DATASOURCE");
        http = GrizzlyHttpServerFactory.createHttpServer(
                URI.create("http://" + HOST + ":" + port + "/api"), api, false);
        http.getServerConfiguration()
                .addHttpHandler(
                        new CLStaticHttpHandler(
                                EmbeddedServer.class.getClassLoader(), "dev/typebridge/example/embedded/page/"),
                        "/");
        try {
            http.start();
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    public URI url() {
        return URI.create(
                "http://" + HOST + ":" + http.getListeners().iterator().next().getPort() + "/");
    }

    @Override
    public void close() {
        http.shutdownNow();
        beans.close();
    }
}
