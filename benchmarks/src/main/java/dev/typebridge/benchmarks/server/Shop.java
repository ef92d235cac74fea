package dev.typebridge.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The compiled application, with the jar on its class path or without it. */
record Shop(Path directory, String classPath) {

    static final String NONE = "r7/none";
    static final String SIX =
            "r7/six?id=123e4567-e89b-12d3-a456-426614174000&day=2024-03-09&at=2024-03-09T10:15:30Z&limit=250&status=OPEN&code=A-1";

    private static final String ANSWER = "123e4567-e89b-12d3-a456-426614174000 2024 1709979330 250OPENA-1";

    static Shop build(boolean withJar) throws IOException {
        Path directory = Path.of(withJar ? "shop-with-jar" : "shop-by-hand");
        Path classes = directory.resolve("classes");
        Files.writeString(Files.createDirectories(classes.resolve("META-INF")).resolve("beans.xml"), "");
        Path source = Files.writeString(directory.resolve("Shop.java"), Sources.shop(withJar));
        Stream<String> libraries = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> belongs(entry, withJar));
        String classPath =
                Stream.concat(Stream.of(classes.toString()), libraries).collect(Collectors.joining(File.pathSeparator));
        if (ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                classes.toString(),
                                source.toString())
                != 0) {
            throw new IllegalStateException("Cannot compile " + source);
        }
        return new Shop(directory, classPath);
    }

    private static boolean belongs(String entry, boolean withJar) {
        String name = String.valueOf(Path.of(entry).getFileName());
        return name.startsWith("typebridge-") ? withJar : !name.matches("(spring|micronaut|micrometer|jmh)-.*");
    }

    /** Starts a JVM, and returns when it has given the right answer to a request with six parameters. */
    Running start() throws IOException {
        Path log = directory.resolve("server.log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xms512m", "-Xmx512m", "-XX:+UseSerialGC", "-cp", classPath, ShopMain.class.getName())
                .redirectError(log.toFile())
                .start();
        Running server = new Running(
                process, "http://127.0.0.1:" + process.inputReader(UTF_8).readLine() + "/");
        try (InputStream body = URI.create(server.base() + SIX).toURL().openStream()) {
            String answer = new String(body.readAllBytes(), UTF_8);
            if (!answer.equals(ANSWER)) {
                throw new IOException("The answer is " + answer);
            }
            return server;
        } catch (IOException e) {
            server.close();
            throw new IOException("The application does not work: see " + log.toAbsolutePath(), e);
        }
    }

    record Running(Process process, String base) implements AutoCloseable {

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }
}
