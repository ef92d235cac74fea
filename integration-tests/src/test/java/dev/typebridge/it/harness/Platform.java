package dev.typebridge.it.harness;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The runtimes that the suite runs on. */
public enum Platform {
    JERSEY3(JerseySe::withTestClassPath),
    JERSEY4(Jersey4::start),
    WILDFLY(() -> new WildFly("")),
    PAYARA(Payara::new),
    LIBERTY(() -> new Liberty("")),
    TOMEE(() -> Tomcat.tomee(" -Dtomee.mp.scan=all -Dopenejb.deploymentId.format={moduleId}/{ejbName}")),
    QUARKUS(Quarkus::new);

    private interface Launcher {
        Server start() throws IOException;
    }

    @SuppressWarnings("ImmutableEnumChecker") // It has no state.
    private final Launcher launcher;

    Platform(Launcher launcher) {
        this.launcher = launcher;
    }

    /** Gives those that the property {@code server} names. */
    public static List<Platform> selected() {
        String names = System.getProperty("runtimes", "jersey3");
        return names.equals("all")
                ? List.of(values())
                : Stream.of(names.split(",", -1))
                        .map(name -> valueOf(name.strip().toUpperCase(Locale.ROOT)))
                        .toList();
    }

    public Server start() throws IOException {
        return launcher.start();
    }

    /** Tells whether the runtime has enterprise beans and servlets. */
    public boolean isFullServer() {
        return isOneOf(WILDFLY, PAYARA, LIBERTY, TOMEE);
    }

    public boolean isOneOf(Platform... others) {
        return List.of(others).contains(this);
    }
}
