package dev.typebridge.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Tomcat, as TomEE or with Jersey among its libraries. */
final class Tomcat extends WarServer {

    private static final String CONFIGURATION = """
            <Server port="-1">
              %s
              <Service name="Catalina">
                <Connector address="127.0.0.1" port="%d" maxSwallowSize="-1"/>
                <Engine name="Catalina" defaultHost="localhost" backgroundProcessorDelay="1">
                  <Host name="localhost" appBase="deployments" unpackWARs="true" autoDeploy="true"
                    startStopThreads="${deploying.threads:-1}"/>
                </Engine>
              </Service>
            </Server>
            """;

    private final Path deployments;

    private final Child child;

    /** TomEE 9 runs CXF, OpenWebBeans and BVal, and is Jakarta EE 9.1. */
    static Tomcat tomee(String options) throws IOException {
        return new Tomcat(
                Maven.unpack("org.apache.tomee:apache-tomee:9.0.0:zip:plus", "tomee"),
                "<Listener className=\"org.apache.tomee.catalina.ServerListener\"/>",
                options);
    }

    static Tomcat withJersey(String options) throws IOException {
        Path home = Maven.unpack("org.apache.tomcat:tomcat:10.1.59:zip", "tomcat");
        Maven.require(Maven.run(
                home,
                "--file=" + Path.of("runtimes/tomcat/pom.xml").toAbsolutePath(),
                "dependency:copy-dependencies",
                "-DoutputDirectory=" + home.resolve("lib")));
        // Scanning the server's libraries would take most of each deployment.
        Files.writeString(home.resolve("conf/context.xml"), "<Context><JarScanner scanClassPath=\"false\"/></Context>");
        return new Tomcat(home, "", options + " -Ddeploying.threads=2");
    }

    private Tomcat(Path home, String listener, String options) throws IOException {
        deployments = Files.createDirectories(home.resolve("deployments"));
        Files.writeString(home.resolve("conf/server.xml"), CONFIGURATION.formatted(listener, port));
        child = new Child(
                List.of("sh", home.resolve("bin/catalina.sh").toString(), "run"),
                home,
                Map.of("CATALINA_OPTS", "-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC" + options));
        child.require(() -> child.log().contains("Server startup in"));
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Supplier<String> log = child.logFromHere();
        Path war = deployments.resolve(app.name() + ".war");
        deployAll(Map.of(app.name(), app.war()));
        boolean serves = !log.get().contains("Error deploying web application")
                && log.get().contains("REST Application");
        return Deployment.of(serves, port, app, log, () -> {
            Supplier<String> later = child.logFromHere();
            Files.delete(war);
            child.require(() -> !serves || later.get().contains("Undeploying app"));
        });
    }

    @Override
    Child child() {
        return child;
    }

    @Override
    Path deployments() {
        return deployments;
    }

    @Override
    boolean isSettled(String name, String log) {
        return log.contains(deployments.resolve(name + ".war") + "] has finished");
    }
}
