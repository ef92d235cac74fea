package dev.typebridge.benchmarks.call;

import dev.typebridge.benchmarks.job.Contender;
import dev.typebridge.benchmarks.job.Job;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The scores of one run, each from JVMs of its own. */
public final class Scores {

    private static final Set<Job> ON_TWO_THREADS = Set.of(Job.INTEGER, Job.BEAN);

    /** The JIT compiler does not decide alike in every JVM. */
    private static final int ROUNDS = 3;

    private final List<Score> all;

    Scores(List<Score> all) {
        this.all = List.copyOf(all);
    }

    /** Checks that the contenders agree, and then times them. */
    public static Scores measure(List<Job> jobs, int patience) throws RunnerException {
        jobs.forEach(Job::requireAgreement);
        List<Score> scores = new ArrayList<>();
        for (Job job : jobs) {
            System.err.println("Measuring: " + job.title());
            scores.addAll(measure(job, job.contenders(), 1, patience));
            if (ON_TWO_THREADS.contains(job)) {
                scores.addAll(measure(job, List.of(Contender.TYPEBRIDGE), 2, patience));
            }
        }
        return new Scores(scores);
    }

    /** Gives each contender the score of its middle round. They take turns, so that drift hits all alike. */
    private static List<Score> measure(Job job, List<Contender> contenders, int threads, int patience)
            throws RunnerException {
        List<Score> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (RunResult result : run(job, contenders, threads, patience)) {
                rounds.add(scoreOf(job, threads, result));
            }
        }
        return contenders.stream()
                .map(contender -> rounds.stream()
                        .filter(score -> score.contender() == contender)
                        .sorted(Comparator.comparingDouble(Score::nanos))
                        .toList()
                        .get(ROUNDS / 2))
                .toList();
    }

    private static Collection<RunResult> run(Job job, List<Contender> contenders, int threads, int patience)
            throws RunnerException {
        // A binder is far more code for the JIT compiler to get through.
        boolean binds = job.workload().inputs().get(0) instanceof Map<?, ?>;
        return new Runner(new OptionsBuilder()
                        .include(Call.class.getName())
                        .param("job", job.name())
                        .param(
                                "contender",
                                contenders.stream().map(Contender::name).toArray(String[]::new))
                        .threads(threads)
                        .forks(1)
                        .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.milliseconds((binds ? 1_500L : 400L) * patience))
                        .measurementIterations(10 * patience)
                        .measurementTime(TimeValue.milliseconds(binds ? 100 : 60))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    private static Score scoreOf(Job job, int threads, RunResult result) {
        Statistics nanos = result.getPrimaryResult().getStatistics();
        Statistics bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getStatistics();
        return new Score(
                job,
                Contender.valueOf(result.getParams().getParam("contender")),
                threads,
                nanos.getMin(),
                nanos.getPercentile(50),
                bytes.getPercentile(50));
    }

    List<Score> all() {
        return all;
    }

    List<Job> jobs(Job.Kind kind) {
        return all.stream()
                .map(Score::job)
                .filter(job -> job.kind() == kind)
                .distinct()
                .toList();
    }

    Optional<Score> find(Job job, Contender contender, int threads) {
        return all.stream()
                .filter(score -> score.job() == job && score.contender() == contender && score.threads() == threads)
                .findFirst();
    }

    double nanos(Job job, Contender contender) {
        return find(job, contender, 1).map(Score::nanos).orElse(Double.POSITIVE_INFINITY);
    }

    /** Gives every score as comma-separated values. */
    public String csv() {
        return all.stream()
                .map(score -> String.format(
                        Locale.ROOT,
                        "%s,%s,%d,%.1f,%.1f,%.0f\n",
                        score.job(),
                        score.contender(),
                        score.threads(),
                        score.nanos(),
                        score.medianNanos(),
                        score.bytes()))
                .collect(Collectors.joining("", "job,contender,threads,fastest ns,median ns,bytes\n", ""));
    }
}
