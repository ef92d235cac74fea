package dev.typebridge.it;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import java.util.Map;

/** What a runtime cannot do, as docs/runtimes.md lists it, with what it answers instead. */
final class Limitations {

    private static final Map<Platform, Map<String, String>> ANSWERS = Map.of(
            Platform.TOMEE,
            Map.of(
                    // It injects the fields of the bean's proxy, with the jar or without.
                    "scoped?d=2024-03-09&ids=1,2&n=3", "null null 3",
                    "scoped", "null null 0",
                    // It validates no constraint that is declared on an interface alone.
                    "reports?n=11", "null [] 11",
                    // It converts a locator's values one by one, before anything can split them.
                    "beans/days/2024-03-09?shifts=1,2", "400 shifts/invalid"));

    private Limitations() {}

    /** Gives the answer to a request on the present runtime. */
    static String answerTo(String request, String elsewhere) {
        return ANSWERS.getOrDefault(Target.platform(), Map.of()).getOrDefault(request, elsewhere);
    }
}
