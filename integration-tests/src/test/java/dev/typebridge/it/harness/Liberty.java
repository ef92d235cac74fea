package dev.typebridge.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Open Liberty, which runs RESTEasy and Weld. */
final class Liberty extends WarServer {

    private static final String CONFIGURATION = """
            <server>
              <featureManager>
                <feature>webProfile-10.0</feature>
                <feature>mpConfig-3.1</feature>
                <feature>mpRestClient-3.0</feature>
                <feature>mpOpenAPI-3.1</feature>
              </featureManager>
              <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="%d" httpsPort="-1"/>
              <library id="h2"><file name="%s"/></library>
              <dataSource id="DefaultDataSource" type="javax.sql.XADataSource">
                <jdbcDriver libraryRef="h2" javax.sql.XADataSource="org.h2.jdbcx.JdbcDataSource"/>
                <properties URL="jdbc:h2:mem:default;DB_CLOSE_DELAY=-1"/>
              </dataSource>
              <applicationMonitor pollingRate="200ms"/>
              <applicationManager startTimeout="5m"/>
              <webContainer deferServletLoad="false"/>
              <logging consoleLogLevel="INFO"/>
            </server>
            """;

    private final Path deployments;

    private final Child child;

    Liberty(String options) throws IOException {
        Path home = Maven.unpack("io.openliberty:openliberty-runtime:26.0.0.3:zip", "liberty");
        Path server = home.resolve("usr/servers/test");
        deployments = Files.createDirectories(server.resolve("dropins"));
        Files.writeString(
                server.resolve("server.xml"), CONFIGURATION.formatted(port, Webapp.locationOf(org.h2.Driver.class)));
        child = new Child(
                List.of("sh", home.resolve("bin/server").toString(), "run", "test"),
                home,
                Map.of("JVM_ARGS", "-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC" + options));
        child.require(() -> child.log().contains("CWWKF0011I"));
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Supplier<String> log = child.logFromHere();
        Path war = deployments.resolve(app.name() + ".war");
        deployAll(Map.of(app.name(), app.war()));
        // An application whose REST servlet has failed still counts as started, and answers 500.
        boolean started = log.get().contains("CWWKZ0001I");
        boolean serves = started
                && Deployment.of(true, port, app, log, () -> {}).http().get("").status() != 500
                && !log.get().contains("SRVE0276E");
        return Deployment.of(serves, port, app, log, () -> {
            Supplier<String> later = child.logFromHere();
            Files.delete(war);
            child.require(() -> !started || later.get().contains("CWWKZ0009I"));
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

    /** By name, since the last words about an application that has failed may still be arriving. */
    @Override
    boolean isSettled(String name, String log) {
        return Pattern.compile("CWWKZ00(01I|02E|04E|12I):.* " + Pattern.quote(name) + "[ .]")
                .matcher(log)
                .find();
    }
}
