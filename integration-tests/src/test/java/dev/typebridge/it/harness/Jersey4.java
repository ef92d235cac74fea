package dev.typebridge.it.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Jersey 4 with Weld 6, which are Jakarta EE 11. */
final class Jersey4 {

    private Jersey4() {}

    static Server start() throws IOException {
        Path directory = Child.workDirectory("jersey4");
        Path classPath = directory.resolve("class-path.txt");
        Maven.require(Maven.run(
                directory,
                "--file=" + Path.of("runtimes/jersey4/pom.xml").toAbsolutePath(),
                "dependency:build-classpath",
                "-Dmdep.outputFile=" + classPath));
        return new JerseySe(
                "jersey4", List.of(Files.readString(classPath).strip().split(File.pathSeparator, -1)), List.of());
    }
}
