package dev.typebridge.example.embedded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Starts a JVM on the tests' class path, with its errors in its output. */
final class Jvm {

    private Jvm() {}

    static Process start(String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"));
        command.command().addAll(List.of(arguments));
        // A JVM announces these on its output.
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return command.redirectErrorStream(true).start();
    }
}
