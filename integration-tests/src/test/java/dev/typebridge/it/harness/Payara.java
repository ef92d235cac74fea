package dev.typebridge.it.harness;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Payara Micro, which runs Jersey and Weld. */
final class Payara extends WarServer {

    private final Path deployments;

    private final Child child;

    Payara() throws IOException {
        Path jar = Maven.copy("fish.payara.extras:payara-micro:6.2025.10", "payara");
        Path root = Files.createDirectories(jar.resolveSibling("root"));
        deployments = Files.createDirectories(root.resolve("autodeploy"));
        Path domain = jar.resolveSibling("domain.xml");
        try (FileSystem content = FileSystems.newFileSystem(jar)) {
            Files.writeString(
                    domain,
                    Files.readString(content.getPath("MICRO-INF/domain/domain.xml"))
                            .replace("<network-listener port=", "<network-listener address=\"127.0.0.1\" port=")
                            .replace(
                                    "<das-config>",
                                    "<das-config autodeploy-enabled=\"true\" autodeploy-dir=\"" + deployments
                                            + "\" autodeploy-polling-interval-in-seconds=\"1\">"));
        }
        List<String> command = Child.java("-Xmx768m", "-jar", jar.toString());
        command.addAll(List.of("--nocluster", "--nohazelcast", "--disablephonehome", "--port", String.valueOf(port)));
        command.addAll(List.of("--rootdir", root.toString(), "--domainconfig", domain.toString()));
        child = new Child(command, jar.getParent(), Map.of());
        child.require(() -> child.log().contains("ready in"));
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Supplier<String> log = child.logFromHere();
        Path war = deployments.resolve(app.name() + ".war");
        Path deployed = war.resolveSibling(app.name() + ".war_deployed");
        deployAll(Map.of(app.name(), app.war()));
        return Deployment.of(Files.exists(deployed), port, app, log, () -> {
            Files.delete(war);
            child.require(() -> !Files.exists(deployed));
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
        return Files.exists(deployments.resolve(name + ".war_deployed"))
                || Files.exists(deployments.resolve(name + ".war_deployFailed"));
    }
}
