package dev.typebridge.it.comparison;

import dev.typebridge.it.harness.Answer;
import java.util.List;

/**
 * One request, and its answers without the jar and with it.
 *
 * @param ifAbsent the answer with the jar if nothing is sent
 * @param ifRepeated the answer with the jar if the name is sent twice
 */
record Outcome(
        GeneratedResource resource, List<Sent> input, Answer before, Answer after, Answer ifAbsent, Answer ifRepeated) {

    Param param() {
        return resource.params().get(0);
    }

    List<String> sent() {
        return input.get(0).valuesFor(param().type());
    }

    @Override
    public String toString() {
        return resource + " sent " + input + ": " + before.summary() + " became " + after.summary();
    }
}
