package dev.typebridge.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs Jazzer on one target after another, each in a JVM of its own, and is the class that Jazzer calls there. */
public final class Fuzzer {

    private static Subject subject;

    private Fuzzer() {}

    /** Takes the targets, separated by commas, or "all"; and the seconds for each. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Target> targets = arguments[0].equals("all")
                ? List.of(Target.values())
                : Stream.of(arguments[0].split(",", -1)).map(Target::named).toList();
        List<Target> failed = new ArrayList<>();
        for (Target target : targets) {
            if (!survives(target, Integer.parseInt(arguments[1]))) {
                failed.add(target);
            }
        }
        if (!failed.isEmpty()) {
            throw new AssertionError("Findings in " + failed + "; their inputs are under target/fuzz");
        }
    }

    private static boolean survives(Target target, int seconds) throws IOException, InterruptedException {
        Path directory = Path.of("target", "fuzz", target.name().toLowerCase(Locale.ROOT));
        Path corpus = Files.createDirectories(directory.resolve("corpus"));
        List<byte[]> seeds = target.subject().seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        System.out.println("Fuzzing " + target);
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzer.class.getName(),
                        "--target_args=" + target,
                        "--instrumentation_includes=dev.typebridge.**",
                        "--custom_hook_includes=dev.typebridge.**",
                        "--reproducer_path=" + directory,
                        "--keep_going=10",
                        "-artifact_prefix=" + directory + File.separator,
                        "-max_total_time=" + seconds,
                        "-timeout=60",
                        corpus.toString())
                .inheritIO()
                .start();
        int status = jazzer.waitFor();
        // Jazzer goes on after a finding, and leaves its input behind.
        try (Stream<Path> files = Files.list(directory)) {
            return status == 0
                    && files.noneMatch(file -> file.getFileName().toString().startsWith("crash-"));
        }
    }

    public static void fuzzerInitialize(String[] arguments) {
        subject = Target.named(arguments[0]).subject();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        subject.check(input);
    }
}
