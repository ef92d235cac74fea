package dev.typebridge.internal.message;

import dev.typebridge.DeclarationException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects mistakes in code, so that one failure can report them all. For one thread. */
public final class Problems {

    private final Set<String> found = new LinkedHashSet<>();

    /** Adds a sentence or two that name the place, the mistake and the remedy. */
    public void add(String problem) {
        found.add(problem);
    }

    public void add(String place, String problem) {
        add(place + ": " + problem);
    }

    public void addAll(Problems others) {
        found.addAll(others.found);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public DeclarationException toException() {
        StringBuilder report = new StringBuilder("Typebridge found " + found.size());
        report.append(found.size() == 1 ? " problem:" : " problems:");
        int number = 0;
        for (String problem : found) {
            report.append("\n  ").append(++number).append(". ").append(problem.replace("\n", "\n     "));
        }
        return new DeclarationException(report.toString());
    }

    /** Takes a report of {@link #toException} apart again. Any other text is one item. */
    public static Stream<String> itemsOf(String report) {
        return Pattern.compile("(?:^Typebridge found \\d+ problems?:)?\\n {2}\\d+\\. ")
                .splitAsStream(report)
                .filter(item -> !item.isEmpty());
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw toException();
        }
    }
}
