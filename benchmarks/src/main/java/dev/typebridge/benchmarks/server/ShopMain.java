package dev.typebridge.benchmarks.server;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.jboss.weld.environment.se.Weld;

/** Serves the generated application on a free port of the loopback interface, until its standard input ends. */
public final class ShopMain {

    private ShopMain() {}

    public static void main(String[] arguments) throws ClassNotFoundException, IOException {
        new Weld().initialize();
        ResourceConfig config = new ResourceConfig();
        for (Class<?> type : Class.forName("shop.Shop").getClasses()) {
            if (type.isAnnotationPresent(Path.class) || type.isAnnotationPresent(Provider.class)) {
                config.register(type);
            }
        }
        HttpServer server = GrizzlyHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:0/"), config);
        System.out.println(server.getListeners().iterator().next().getPort());
        System.in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(0);
    }
}
