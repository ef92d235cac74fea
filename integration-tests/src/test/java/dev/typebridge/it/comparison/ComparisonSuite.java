package dev.typebridge.it.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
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
        List<Outcome> unlisted = without.keySet().stream()
                .map(call -> new Outcome(
                        call.resource(),
                        call.input(),
                        without.get(call),
                        with.get(call),
                        with.getOrDefault(new Call(call.resource(), List.of(Sent.ABSENT)), without.get(call)),
                        with.getOrDefault(
                                new Call(
                                        call.resource(),
                                        Collections.nCopies(call.input().size(), Sent.REPEATED)),
                                without.get(call))))
                .filter(outcome -> !(outcome.before().status() == 200 ? keepsItsValues(outcome) : isExplained(outcome)))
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

    private static boolean keepsItsValues(Outcome outcome) {
        return outcome.after().summary().equals(outcome.before().summary())
                || Stream.of(ListedDifference.values()).anyMatch(listed -> listed.explains(outcome));
    }

    /** What the runtime refused is now read, or gets the problem response, unless no converter is ever asked. */
    private static boolean isExplained(Outcome outcome) {
        Answer after = outcome.after();
        Param param = outcome.param();
        boolean isBadUri = outcome.input().contains(Sent.ODD_BYTES)
                && (param.from() == Param.From.PATH || param.from() == Param.From.MATRIX);
        boolean isHidden = Target.platform() == Platform.TOMEE && param.placement() == Param.Placement.SETTER;
        return after.status() == 200
                || (after.isProblem() && after.status() < 500)
                || (after.status() == outcome.before().status() && (isBadUri || isHidden || after.status() >= 500));
    }

    record Call(GeneratedResource resource, List<Sent> input) {}

    private static Map<Call, Answer> answersOf(Webapp app, Map<String, GeneratedResource> resources)
            throws IOException {
        Map<Call, Answer> answers = new LinkedHashMap<>();
        try (Server.Deployment deployment = Target.deploy(app)) {
            Http http = deployment.http();
            resources.entrySet().parallelStream()
                    .flatMap(each -> each.getValue().inputs().stream()
                            .map(input -> Map.entry(
                                    new Call(each.getValue(), input),
                                    each.getValue().call(http, each.getKey(), input))))
                    .toList()
                    .forEach(answer -> answers.put(answer.getKey(), answer.getValue()));
        }
        return answers;
    }
}
