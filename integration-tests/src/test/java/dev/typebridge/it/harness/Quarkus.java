package dev.typebridge.it.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Quarkus REST. Each application is built, and is then a JVM of its own. */
final class Quarkus implements Server {

    private final String version = String.valueOf(ProcessHandle.current().pid());
    private final Path installed =
            Path.of(System.getProperty("maven.repository"), "dev/typebridge/under-test/typebridge", version);
    private final List<Child> running = new ArrayList<>();
    private final QuarkusBuilder builder;

    /** Quarkus takes dependencies only from a repository, so the jar is put there under a name of this run's own. */
    Quarkus() throws IOException {
        Files.createDirectories(installed);
        Files.copy(
                Webapp.jar(), installed.resolve("typebridge-" + version + ".jar"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(installed.resolve("typebridge-" + version + ".pom"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>dev.typebridge.under-test</groupId>
                <artifactId>typebridge</artifactId><version>%s</version></project>
                """.formatted(version));
        this.builder = new QuarkusBuilder(version);
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Path directory = Child.workDirectory("quarkus-" + app.name());
        Optional<String> failure = builder.build(app, directory);
        if (failure.isPresent()) {
            return new Deployment(Optional.empty(), failure::get, () -> {});
        }
        int port = Ports.next();
        Child child = new Child(
                Child.java(
                        "-Dquarkus.http.host=127.0.0.1",
                        "-Dquarkus.http.port=" + port,
                        "-jar",
                        "quarkus-app/quarkus-run.jar"),
                directory,
                Map.of());
        running.add(child);
        boolean serves = child.await(() -> child.log().contains("Listening on"));
        URI base = URI.create("http://127.0.0.1:" + port + "/api/");
        return new Deployment(serves ? Optional.of(base) : Optional.empty(), child::log, child);
    }

    @Override
    public void close() throws IOException {
        running.forEach(Child::close);
        builder.close();
        Child.delete(installed);
    }
}
