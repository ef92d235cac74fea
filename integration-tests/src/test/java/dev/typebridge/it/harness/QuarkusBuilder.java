package dev.typebridge.it.harness;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds Quarkus applications in one JVM, which saves loading Maven and the build steps for each. Applications with the
 * same dependencies take turns in one project directory.
 */
final class QuarkusBuilder implements Closeable {

    private static final Path POM = Path.of("runtimes/quarkus/pom.xml");
    private static final Path SOURCE = Path.of("runtimes/quarkus-builder").toAbsolutePath();
    private static final Pattern PROFILE_FILE = Pattern.compile("<exists>.*target/classes/(.*)</exists>");
    private static final String WITHOUT_JAR = "without-typebridge";

    private final String pom = Files.readString(POM);
    private final Path directory = Child.workDirectory("quarkus-builder");
    private final Map<List<String>, Path> projects = new HashMap<>();
    private final Child child;

    QuarkusBuilder(String jarVersion) throws IOException {
        String quarkusVersion = pom.replaceFirst("(?s).*<quarkus.version>(.*)</quarkus.version>.*", "$1");
        List<String> command = Child.java(
                "-Xmx2g",
                "-Dmaven.home=" + System.getProperty("maven.home"),
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "-Dquarkus.locales=all",
                "-Dtypebridge.version=" + jarVersion,
                "-cp",
                Maven.classPath(SOURCE.resolve("pom.xml"), directory, "-Dquarkus.version=" + quarkusVersion),
                SOURCE.resolve("BuilderMain.java").toString());
        this.child = new Child(command, directory, Map.of());
    }

    /** Puts {@code quarkus-app} into a directory, or gives the log of a build that has failed. */
    Optional<String> build(Webapp app, Path into) throws IOException {
        Path classes = into.resolve("classes");
        app.writeClasses(classes);
        if (!app.hasJar()) {
            Files.createFile(classes.resolve(WITHOUT_JAR));
        }
        Path project = projectFor(classes);
        Path target = project.resolve("target");
        Child.delete(target);
        Files.move(classes, Files.createDirectories(target).resolve("classes"));
        Supplier<String> log = child.logFromHere();
        child.writeLine(project.toString());
        child.require(() -> log.get().contains("The build has ended "));
        if (!log.get().contains("The build has ended well")) {
            return Optional.of(log.get());
        }
        Files.move(target.resolve("quarkus-app"), into.resolve("quarkus-app"));
        return Optional.empty();
    }

    /** The files that switch the POM's profiles decide an application's dependencies. */
    private Path projectFor(Path classes) throws IOException {
        List<String> switches = Stream.concat(
                        Stream.of(WITHOUT_JAR),
                        PROFILE_FILE.matcher(pom).results().map(file -> file.group(1)))
                .filter(file -> Files.exists(classes.resolve(file)))
                .toList();
        Path project = projects.computeIfAbsent(switches, unknown -> directory.resolve("project-" + projects.size()));
        Files.writeString(Files.createDirectories(project).resolve("pom.xml"), pom);
        return project;
    }

    @Override
    public void close() {
        child.close();
    }
}
