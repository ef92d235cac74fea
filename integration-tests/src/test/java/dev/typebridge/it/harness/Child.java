package dev.typebridge.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A process that a test has started, with its output in a file. It ends with the tests at the latest. */
final class Child implements Closeable {

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 300));

    /** Which of the JVMs that run tests side by side this is, from 1. */
    static final int FORK = Integer.getInteger("fork", 1);

    private final Process process;
    private final Path log;

    Child(List<String> command, Path directory, Map<String, String> environment) throws IOException {
        this.log = directory.resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        this.process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Begins a command line for a JVM that starts quickly. */
    static List<String> java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Gives an empty directory under target. */
    static Path workDirectory(String name) throws IOException {
        Path directory =
                Path.of("target", "servers", String.valueOf(FORK), name).toAbsolutePath();
        delete(directory);
        return Files.createDirectories(directory);
    }

    static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    void writeLine(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives what is written from now on. */
    Supplier<String> logFromHere() {
        int start = log().length();
        return () -> log().substring(start);
    }

    /** Waits for a condition, and gives false if the process has ended first. */
    boolean await(BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (!process.isAlive()) {
                return condition.getAsBoolean();
            }
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Still waiting after " + PATIENCE + ":\n" + log());
            }
            java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
        }
        return true;
    }

    void require(BooleanSupplier condition) {
        if (!await(condition)) {
            throw new AssertionError("The process has ended:\n" + log());
        }
    }

    /** Waits for the process to end, and tells whether it succeeded. */
    boolean succeeds() {
        await(() -> !process.isAlive());
        return process.exitValue() == 0;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
