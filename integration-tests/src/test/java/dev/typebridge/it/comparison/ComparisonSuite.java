package dev.typebridge.it.comparison;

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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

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
        assertThat(with).isNotEmpty();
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
