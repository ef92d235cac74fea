package dev.typebridge.internal.engine;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.text.ConverterTraits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the answer of {@code explain}. */
final class Explanation {

    private Explanation() {}

    static String of(ConversionScope scope, TypePair pair) {
        List<String> lines = new ArrayList<>();
        lines.add(pair.toString());
        for (Registration.Overriding override : scope.chain().overrides()) {
            lines.add("first asks the override " + override.origin().name() + " (priority "
                    + override.origin().priority() + ")");
        }
        try {
            if (scope.lookup(pair) instanceof ResolutionResult.Missing missing) {
                lines.add(String.valueOf(missing.toException().getMessage()));
            } else {
                List<String> answering = answering(scope, pair);
                answering.stream().limit(1).forEach(link -> lines.add("uses " + link));
                answering.stream().skip(1).forEach(link -> lines.add("shadows " + link));
            }
        } catch (DeclarationException e) {
            lines.add("is declared wrongly: " + e.getMessage());
        }
        return String.join("\n  ", lines);
    }

    private static List<String> answering(ConversionScope scope, TypePair pair) {
        List<Registration.Link> links = scope.chain().linksFor(pair);
        return IntStream.range(0, links.size())
                .filter(index -> answers(scope, pair, links, index))
                .mapToObj(index -> describe(scope, pair, links, index))
                .toList();
    }

    private static boolean answers(ConversionScope scope, TypePair pair, List<Registration.Link> links, int index) {
        try {
            boolean repeats = links.get(index).step() == ChainStep.ANNOTATION_THEN_CONVERTER
                    && answersEarlier(scope, pair, links, index);
            return !repeats && new Resolution(scope).ask(pair, links, index) != null;
        } catch (DeclarationException neverReached) {
            return false;
        }
    }

    /** An annotation formatter has two links, and does not shadow itself. */
    private static boolean answersEarlier(
            ConversionScope scope, TypePair pair, List<Registration.Link> links, int index) {
        return IntStream.range(0, index)
                .anyMatch(
                        i -> links.get(i).origin().equals(links.get(index).origin()) && answers(scope, pair, links, i));
    }

    private static String describe(ConversionScope scope, TypePair pair, List<Registration.Link> links, int index) {
        Registration.Link link = links.get(index);
        ConverterTraits convention =
                link.step() == ChainStep.CONVENTION ? new Resolution(scope).ask(pair, links, index) : null;
        String member = convention == null ? null : convention.member();
        boolean ranked = link.step().isChosenByApplication() && link.step() != ChainStep.FORMAT;
        return (member != null ? member : link.origin().name()) + ": "
                + link.step().description()
                + (ranked ? ", priority " + link.origin().priority() : "");
    }
}
