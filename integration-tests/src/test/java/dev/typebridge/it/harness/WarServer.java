package dev.typebridge.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A server that deploys the WARs which appear in a directory. */
public abstract class WarServer implements Server {

    final int port = Ports.next();

    WarServer() throws IOException {}

    /** Starts WildFly, Liberty or TomEE; for Jersey, a Tomcat that has no CDI. */
    public static WarServer start(Platform platform, Map<String, String> properties) throws IOException {
        String options = properties.entrySet().stream()
                .map(property -> " -D" + property.getKey() + "=" + property.getValue())
                .collect(Collectors.joining());
        return switch (platform) {
            case WILDFLY -> new WildFly(options);
            case LIBERTY -> new Liberty(options);
            case TOMEE -> Tomcat.tomee(options);
            case JERSEY3 -> Tomcat.withJersey(options);
            default -> throw new IllegalArgumentException(platform + " deploys one application at a time");
        };
    }

    abstract Child child();

    abstract Path deployments();

    /** Tells whether an application has started or failed, by what has been logged since its WAR appeared. */
    abstract boolean isSettled(String name, String log);

    public int port() {
        return port;
    }

    /** Deploys some WARs side by side, by their names, until the server stops. */
    public void deployAll(Map<String, byte[]> wars) throws IOException {
        Supplier<String> log = child().logFromHere();
        for (Map.Entry<String, byte[]> war : wars.entrySet()) {
            // Under another name first, so that the server never sees half of it.
            Path partial = Files.write(deployments().resolveSibling(war.getKey() + ".partial"), war.getValue());
            Files.move(partial, deployments().resolve(war.getKey() + ".war"), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String name : wars.keySet()) {
            child().require(() -> isSettled(name, log.get()));
        }
    }

    @Override
    public void close() {
        child().close();
    }
}
