package dev.typebridge.it.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gets servers through the Maven that runs this build, so that only the selected ones are downloaded. */
final class Maven {

    private Maven() {}

    /** Unpacks a zip, and gives the one directory that it holds. */
    static Path unpack(String coordinates, String name) throws IOException {
        return fetch("unpack", coordinates, name);
    }

    static Path copy(String coordinates, String name) throws IOException {
        return fetch("copy", coordinates, name);
    }

    /** Gives the class path of a POM's dependencies. */
    static String classPath(Path pom, Path directory, String... options) throws IOException {
        Path file = directory.resolve("class-path.txt");
        Stream<String> goal =
                Stream.of("--file=" + pom.toAbsolutePath(), "dependency:build-classpath", "-Dmdep.outputFile=" + file);
        require(run(directory, Stream.concat(goal, Stream.of(options)).toArray(String[]::new)));
        return Files.readString(file).strip();
    }

    private static Path fetch(String goal, String coordinates, String name) throws IOException {
        Path directory = Child.workDirectory(name);
        Path into = directory.resolve("unpacked");
        require(run(
                directory,
                "--file=" + Path.of("pom.xml").toAbsolutePath(),
                "dependency:" + goal,
                "-Dartifact=" + coordinates,
                "-DoutputDirectory=" + into,
                "-Dmdep.overWriteReleases=true"));
        try (Stream<Path> content = Files.list(into)) {
            return content.min(Comparator.comparing(entry -> !Files.isDirectory(entry)))
                    .orElseThrow();
        }
    }

    static Child run(Path directory, String... arguments) throws IOException {
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", windows ? "mvn.cmd" : "mvn")
                        .toString(),
                "--batch-mode",
                "--quiet",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository")));
        command.addAll(List.of(arguments));
        return new Child(command, directory, Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
    }

    static void require(Child maven) {
        if (!maven.succeeds()) {
            throw new AssertionError("Maven failed:\n" + maven.log());
        }
    }
}
