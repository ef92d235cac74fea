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
                    "scoped?d=2024-03-09&ids=1&ids=2&n=3", "null null 3",
                    "scoped", "null null 0",
                    // It validates no constraint that is declared on an interface alone.
                    "reports?n=11", "null [] 11",
                    // It converts a locator's values one by one, before anything can split them.
                    "beans/days/2024-03-09?shifts=1,2", "400 shifts/invalid",
                    // It gives a field or a sub-resource a HashSet of its own, which sorts small numbers.
                    "kind-fields?v=3&v=1", "[1, 3] [3, 1] OptionalInt.empty",
                    "located?v=3,1&v=2", "[1, 2, 3]"),
            Platform.QUARKUS,
            Map.of(
                    // It takes an empty value for none, with the jar or without.
                    "blank?d=&q=", "null null",
                    "default?n=%20&d=&q=", "10 2024-01-01 <all>",
                    "names?names=a&names=&names=%22b%22", "[<a>, <\"b\">]",
                    // It encodes decoded values anew, and only for a parameter's own annotation.
                    "encoded?q=a%20b&all=c%2Fd&all=e%26f", "<a+b> [<c%2Fd>, <e%26f>]",
                    "encoded-method?names=c%2Fd&names=e%26f", "[<c/d>, <e&f>]",
                    // It does not ask the application's provider about a list of dates, with the jar or without.
                    "dates/more?days=09.03.2024&days=10.03.2024&p=abc", "404 ",
                    // It gives a field a HashSet of its own, and asks no converter for an absent OptionalInt there.
                    "kind-fields?v=3&v=1", "[1, 3] [3, 1] null",
                    // It converts the values of a resource's field one by one, before anything can split them.
                    "unscoped?ids=1,2", "400 ids/invalid"));

    private Limitations() {}

    /** Gives the answer to a request on the present runtime. */
    static String answerTo(String request, String elsewhere) {
        return ANSWERS.getOrDefault(Target.platform(), Map.of()).getOrDefault(request, elsewhere);
    }
}
