package dev.typebridge.it.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** WildFly, which runs RESTEasy and Weld. */
final class WildFly extends WarServer {

    private final Path deployments;

    private final Child child;

    WildFly(String options) throws IOException {
        Path home = Maven.unpack("org.wildfly:wildfly-dist:39.0.1.Final:zip", "wildfly");
        deployments = home.resolve("standalone/deployments");
        Path configuration = home.resolve("standalone/configuration/standalone.xml");
        Files.writeString(
                configuration,
                Files.readString(configuration)
                        .replace("scan-interval=\"5000\"", "scan-interval=\"200\"")
                        // Lets an application's own mechanism sign callers in. This is the web container's domain,
                        // which comes last.
                        .replaceFirst(
                                "(?s)(.*<application-security-domain name=\"other\")", "$1 integrated-jaspi=\"false\"")
                        .replace(
                                "</extensions>",
                                "<extension module=\"org.wildfly.extension.microprofile.openapi-smallrye\"/></extensions>")
                        .replace(
                                "</profile>",
                                "<subsystem xmlns=\"urn:wildfly:microprofile-openapi-smallrye:1.0\"/></profile>"));
        child = new Child(
                List.of(
                        "sh",
                        home.resolve("bin/standalone.sh").toString(),
                        "-b=127.0.0.1",
                        "-bmanagement=127.0.0.1",
                        "-Djboss.http.port=" + port,
                        "-Djboss.https.port=0",
                        "-Djboss.management.http.port=0"),
                home,
                Map.of(
                        "JAVA_OPTS",
                        "-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.net.preferIPv4Stack=true" + options));
        child.require(() -> child.log().contains("WFLYSRV0025"));
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Supplier<String> log = child.logFromHere();
        Path war = deployments.resolve(app.name() + ".war");
        Path deployed = war.resolveSibling(app.name() + ".war.deployed");
        Path failed = war.resolveSibling(app.name() + ".war.failed");
        Path undeployed = war.resolveSibling(app.name() + ".war.undeployed");
        deployAll(Map.of(app.name(), app.war()));
        URI base = URI.create("http://127.0.0.1:" + port + "/" + app.name() + "/api/");
        boolean serves = Files.exists(deployed);
        return new Deployment(serves ? Optional.of(base) : Optional.empty(), log, () -> {
            Files.delete(war);
            Files.deleteIfExists(failed);
            // This marker comes last, and the scanner ignores a WAR of the same name that is not newer than it.
            child.require(() -> !serves || Files.exists(undeployed));
            Files.deleteIfExists(undeployed);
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
        return Files.exists(deployments.resolve(name + ".war.deployed"))
                || Files.exists(deployments.resolve(name + ".war.failed"));
    }
}
