package dev.typebridge.benchmarks.call;

import static dev.typebridge.benchmarks.job.Contender.HAND;
import static dev.typebridge.benchmarks.job.Contender.MICRONAUT;
import static dev.typebridge.benchmarks.job.Contender.RESOLVED;
import static dev.typebridge.benchmarks.job.Contender.SPRING;
import static dev.typebridge.benchmarks.job.Contender.TYPEBRIDGE;

import dev.typebridge.benchmarks.job.Contender;
import dev.typebridge.benchmarks.job.Job;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes scores and their ratios as Markdown, and marks each target that is missed. */
public final class Tables {

    private final Scores scores;
    private final StringBuilder out = new StringBuilder();

    private Tables(Scores scores) {
        this.scores = scores;
    }

    public static String of(Scores scores) {
        Tables tables = new Tables(scores);
        tables.costs();
        tables.conversions();
        tables.bindings();
        tables.scaling();
        return tables.out.toString();
    }

    private void costs() {
        head(
                "Nanoseconds / bytes per call",
                Stream.concat(Stream.of("Job"), Stream.of(Contender.values()).map(Contender::title))
                        .toArray(String[]::new));
        for (Job.Kind kind : Job.Kind.values()) {
            for (Job job : scores.jobs(kind)) {
                Stream<String> cells = Stream.of(Contender.values())
                        .map(contender -> scores.find(job, contender, 1)
                                .map(score -> String.format(Locale.ROOT, "%,.0f / %,.0f", score.nanos(), score.bytes()))
                                .orElse("-"));
                row(job.title(), cells.collect(Collectors.joining(" | ")));
            }
        }
    }

    private void conversions() {
        head(
                "Conversion ratios",
                "Job",
                "Speed of `convert` over the faster peer (target: 1.5 or more)",
                "Time of a resolved converter over hand-written (target: 1.2 or less, or within 3 ns; ISO: 0.33)");
        for (Job job : scores.jobs(Job.Kind.CONVERSION)) {
            double lead =
                    Math.min(scores.nanos(job, SPRING), scores.nanos(job, MICRONAUT)) / scores.nanos(job, TYPEBRIDGE);
            double hand = scores.nanos(job, HAND);
            double resolved = scores.nanos(job, RESOLVED);
            double allowed = job == Job.DATE || job == Job.INSTANT ? hand / 3 : Math.max(hand * 1.2, hand + 3);
            row(job.title(), ratio(lead, lead >= 1.5), ratio(resolved / hand, resolved <= allowed));
        }
    }

    private void bindings() {
        head(
                "Binding ratios",
                "Job",
                "Speed over Spring (target: 10 or more)",
                "Time over hand-written (target: 1.5 or less)");
        for (Job job : scores.jobs(Job.Kind.BINDING)) {
            double lead = scores.nanos(job, SPRING) / scores.nanos(job, TYPEBRIDGE);
            double cost = scores.nanos(job, TYPEBRIDGE) / scores.nanos(job, HAND);
            row(job.title(), ratio(lead, lead >= 10), ratio(cost, cost <= 1.5));
        }
    }

    private void scaling() {
        head("Ten times the input", "From", "To", "Time (target: 12 or less)", "Bytes (target: 12 or less)");
        growth(Job.FORM_333, Job.FORM_3330);
        growth(Job.LIST_1000, Job.LIST_10000);
        head("Two threads", "Job", "Throughput over one thread (target: 1.8 or more)");
        for (Score score : scores.all()) {
            if (score.threads() == 2) {
                // The fastest iteration would be the one with the least contention.
                double gain = 2
                        * scores.find(score.job(), TYPEBRIDGE, 1).orElseThrow().medianNanos()
                        / score.medianNanos();
                row(score.job().title(), ratio(gain, gain >= 1.8));
            }
        }
    }

    private void growth(Job from, Job to) {
        scores.find(from, TYPEBRIDGE, 1)
                .ifPresent(small -> scores.find(to, TYPEBRIDGE, 1).ifPresent(large -> {
                    double time = large.nanos() / small.nanos();
                    double bytes = large.bytes() / small.bytes();
                    row(from.title(), to.title(), ratio(time, time <= 12), ratio(bytes, bytes <= 12));
                }));
    }

    private static String ratio(double value, boolean met) {
        return String.format(Locale.ROOT, "%.2f%s", value, met ? "" : " **missed**");
    }

    private void head(String title, String... columns) {
        out.append("\n### ").append(title).append("\n\n");
        row(columns);
        out.append("|---".repeat(columns.length)).append("|\n");
    }

    private void row(String... cells) {
        out.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
