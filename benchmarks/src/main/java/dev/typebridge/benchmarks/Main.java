package dev.typebridge.benchmarks;

import dev.typebridge.benchmarks.call.Chart;
import dev.typebridge.benchmarks.call.Scores;
import dev.typebridge.benchmarks.call.Tables;
import dev.typebridge.benchmarks.job.Job;
import dev.typebridge.benchmarks.server.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the parts or jobs that its arguments name, prints the tables, and keeps them in the directory "results". */
public final class Main {

    private static final List<String> PARTS = List.of("calls", "startup", "http");

    private Main() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        List<String> chosen = arguments.length == 0 ? PARTS : List.of(arguments);
        List<String> known = Stream.concat(
                        PARTS.stream(), Stream.of(Job.values()).map(Job::name))
                .toList();
        if (!known.containsAll(chosen)) {
            System.err.println("Choose from: " + String.join(" ", known));
            System.exit(2);
        }
        int patience = Integer.getInteger("patience", 1);
        Path results = Files.createDirectories(Path.of("results"));
        List<Job> jobs = Stream.of(Job.values())
                .filter(job -> chosen.contains("calls") || chosen.contains(job.name()))
                .toList();
        if (!jobs.isEmpty()) {
            Scores scores = Scores.measure(jobs, patience);
            Files.writeString(results.resolve("calls.csv"), scores.csv());
            Files.writeString(results.resolve("performance.svg"), Chart.of(scores));
            report(results.resolve("calls.md"), Tables.of(scores));
        }
        if (chosen.contains("startup") || chosen.contains("http")) {
            Comparison comparison = new Comparison(patience);
            if (chosen.contains("startup")) {
                report(results.resolve("startup.md"), comparison.startup());
            }
            if (chosen.contains("http")) {
                report(results.resolve("http.md"), comparison.throughput());
            }
        }
    }

    private static void report(Path file, String tables) throws IOException {
        Files.writeString(file, tables);
        System.out.print(tables);
    }
}
