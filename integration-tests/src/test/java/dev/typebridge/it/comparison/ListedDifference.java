package dev.typebridge.it.comparison;

import dev.typebridge.it.harness.Answer;
import java.util.List;

/** What docs/runtimes.md says that the jar changes for a request which succeeded, each with the answer that it must get. */
enum ListedDifference {
    BLANK_IS_ABSENT("A blank value of a built-in type other than `String` is absent, and takes its `@DefaultValue`.") {
        @Override
        boolean explains(ParamType type, List<String> sent, Answer answer, Answer ifAbsent) {
            List<String> used =
                    type.isCollection() ? sent : sent.stream().limit(1).toList();
            return type.isBuiltIn()
                    && used.stream().allMatch(ListedDifference::isBlank)
                    && answer.summary().equals(ifAbsent.summary());
        }
    },
    BLANK_ITEM_IS_LEFT_OUT("A blank item of a list of such a type is left out") {
        @Override
        boolean explains(ParamType type, List<String> sent, Answer answer, Answer ifAbsent) {
            List<String> left = sent.stream().filter(text -> !isBlank(text)).toList();
            return type.isBuiltIn()
                    && type.isCollection()
                    && type != ParamType.LIST_OF_OPTIONALS
                    && left.size() < sent.size()
                    && answer.summary().equals(left.toString());
        }
    },
    NO_BOOLEAN("| `boolean` | `banana` | false | refused |") {
        @Override
        boolean explains(ParamType type, List<String> sent, Answer answer, Answer ifAbsent) {
            return type == ParamType.BOOLEAN
                    && sent.stream().anyMatch(text -> !isBlank(text) && !text.matches("true|false"))
                    && answer.summary().endsWith("v/invalid");
        }
    };

    final String inManual;

    ListedDifference(String inManual) {
        this.inManual = inManual;
    }

    /** Takes the answers with the jar: to these values, and to none. */
    abstract boolean explains(ParamType type, List<String> sent, Answer answer, Answer ifAbsent);

    private static boolean isBlank(String text) {
        return text == null || text.isEmpty();
    }
}
