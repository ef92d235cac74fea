package dev.typebridge.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** TomEE 9, which runs CXF, OpenWebBeans and BVal, and is Jakarta EE 9.1. */
final class TomEE implements Server {

    private static final String CONFIGURATION = """
            <Server port="-1">
              <Listener className="org.apache.tomee.catalina.ServerListener"/>
              <Service name="Catalina">
                <Connector address="127.0.0.1" port="%d" maxSwallowSize="-1"/>
                <Engine name="Catalina" defaultHost="localhost" backgroundProcessorDelay="1">
                  <Host name="localhost" appBase="deployments" unpackWARs="true" autoDeploy="true"/>
                </Engine>
              </Service>
            </Server>
            """;

    private final Path deployments;
    private final int port = Ports.next();
    private final Child child;

    TomEE() throws IOException {
        Path home = Maven.unpack("org.apache.tomee:apache-tomee:9.0.0:zip:plus", "tomee");
        deployments = Files.createDirectories(home.resolve("deployments"));
        Files.writeString(home.resolve("conf/server.xml"), CONFIGURATION.formatted(port));
        child = new Child(
                List.of("sh", home.resolve("bin/catalina.sh").toString(), "run"),
                home,
                Map.of("CATALINA_OPTS", "-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dtomee.mp.scan=all"));
        child.require(() -> child.log().contains("Server startup in"));
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Supplier<String> log = child.logFromHere();
        Path war = deployments.resolve(app.name() + ".war");
        app.writeWar(war);
        child.require(() -> log.get().contains(war + "] has finished"));
        boolean serves = !log.get().contains("Error deploying web application")
                && log.get().contains("REST Application");
        return Deployment.of(serves, port, app, log, () -> {
            Supplier<String> later = child.logFromHere();
            Files.delete(war);
            child.require(() -> !serves || later.get().contains("Undeploying app"));
        });
    }

    @Override
    public void close() {
        child.close();
    }
}
