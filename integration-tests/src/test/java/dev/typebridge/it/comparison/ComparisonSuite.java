package dev.typebridge.it.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sends the same requests to a generated application with the jar and without. */
@Tag("servers")
public abstract class ComparisonSuite {

    @Test
    void onlyWhatTheManualListsDiffers() throws IOException {
        Map<String, GeneratedResource> resources = GeneratedApplication.resourcesFor(Target.platform());
        Webapp app = GeneratedApplication.compile(resources);
        Target.clear();
        Map<Call, Answer> without = answersOf(app.withoutJar(), resources);
        Map<Call, Answer> with = answersOf(app, resources);
        List<String> lines = new ArrayList<>(); // SCRATCH
        without.forEach((call, before) -> lines.add(call.resource() + "\t" + call.input() + "\t" + before.summary()
                + "\t" + with.get(call).summary() + "\t" + with.get(call).isProblem())); // SCRATCH
        Files.write(Path.of("/tmp/cmp-" + Target.platform()), lines); // SCRATCH
        List<String> unlisted = without.keySet().stream()
                .filter(call -> !isAllowed(call, without.get(call), with))
                .map(call -> call.resource() + " sent " + call.input() + ": "
                        + without.get(call).summary() + " became "
                        + with.get(call).summary())
                .toList();
        long succeeded = without.values().stream()
                .filter(answer -> answer.status() == 200)
                .count();
        System.out.printf(
                "Compared on %s: %d resources, %d requests, of which %d succeed without the jar%n",
                Target.platform(), resources.size(), without.size(), succeeded);

        assertThat(succeeded).as("requests that succeed without the jar").isGreaterThan(without.size() / 2);
        assertThat(unlisted.stream().limit(50))
                .as("the first of %d differences", unlisted.size())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theManualListsEachDifference(ListedDifference difference) {
        assertThat(Path.of("../docs/runtimes.md")).content(UTF_8).contains(difference.inManual);
    }

    private static boolean isAllowed(Call call, Answer before, Map<Call, Answer> with) {
        Answer after = with.get(call);
        Param first = call.resource().params().get(0);
        if (before.status() != 200) {
            // The server itself refuses a path with such bytes.
            boolean isOfPath = call.input().contains(Sent.ODD_BYTES)
                    && (first.from() == Param.From.PATH || first.from() == Param.From.MATRIX);
            boolean isExplained = after.isProblem() && after.status() < 500;
            return after.status() == 200
                    || isExplained
                    || (after.status() == before.status() && (isOfPath || before.status() >= 500));
        }
        if (after.status() == 200 && after.body().equals(before.body())) {
            return true;
        }
        List<String> sent = call.input().get(0).valuesFor(first.type());
        Answer ifAbsent = with.getOrDefault(new Call(call.resource(), List.of(Sent.ABSENT)), before);
        return call.input().size() == 1
                && Stream.of(ListedDifference.values())
                        .anyMatch(listed -> listed.explains(first.type(), sent, after, ifAbsent));
    }

    record Call(GeneratedResource resource, List<Sent> input) {}

    private static Map<Call, Answer> answersOf(Webapp app, Map<String, GeneratedResource> resources)
            throws IOException {
        Map<Call, Answer> answers = new LinkedHashMap<>();
        long t0 = System.nanoTime(); // SCRATCH
        try (Server.Deployment deployment = Target.deploy(app)) {
            Http http = deployment.http();
            long t1 = System.nanoTime(); // SCRATCH
            resources.entrySet().parallelStream()
                    .flatMap(each -> each.getValue().inputs().stream()
                            .map(input -> Map.entry(
                                    new Call(each.getValue(), input),
                                    each.getValue().call(http, each.getKey(), input))))
                    .toList()
                    .forEach(answer -> answers.put(answer.getKey(), answer.getValue()));
            System.out.println("TIMING " + (t1 - t0) / 1000000 + " " + (System.nanoTime() - t1) / 1000000 + " "
                    + answers.size()); // SCRATCH
        }
        return answers;
    }
}
