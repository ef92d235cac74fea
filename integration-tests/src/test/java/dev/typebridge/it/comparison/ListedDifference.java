package dev.typebridge.it.comparison;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What docs/runtimes.md says that the jar changes for a request which succeeded, each with the answer that it must get. */
enum ListedDifference {
    BLANK_IS_ABSENT("A blank value of a built-in type other than `String` is absent, and takes its `@DefaultValue`."),
    BLANK_ITEM_IS_LEFT_OUT("A blank item of a collection or an array of such a type is left out"),
    BRACKETED_LIST("A list parameter takes the values of `ids[]` and `ids[0]` where it was empty"),
    NO_BOOLEAN("| `boolean` | `banana` | false | refused |"),
    EMPTY_FOR_NULL("On TomEE and Quarkus, an absent `Optional` or collection of cookies is empty where it was null"),
    FORM_IN_UTF8("a form that names no charset is read as UTF-8 if it is valid as that"),
    NO_GAP_IN_ARRAY("On TomEE, a bare key leaves no null in an array"),
    DECODED_ONCE("a form's list that two declarations name is decoded once, not twice");

    final String inManual;

    ListedDifference(String inManual) {
        this.inManual = inManual;
    }

    boolean explains(Outcome outcome) {
        ParamType type = outcome.param().type();
        List<String> sent = outcome.sent();
        List<String> filled = sent.stream().filter(text -> !isBlank(text)).toList();
        String before = outcome.before().summary();
        String after = outcome.after().summary();
        boolean isAlone = outcome.input().size() == 1;
        boolean onTomEe = Target.platform() == Platform.TOMEE;
        return switch (this) {
            case BLANK_IS_ABSENT ->
                isAlone
                        && type.isBuiltIn()
                        && !sent.isEmpty()
                        && (type.isCollection() ? filled.isEmpty() : isBlank(sent.get(0)))
                        && after.equals(outcome.ifAbsent().summary());
            case BLANK_ITEM_IS_LEFT_OUT ->
                isAlone
                        && type.isBuiltIn()
                        && type.isCollection()
                        && filled.size() < sent.size()
                        && after.equals(filled.toString());
            case BRACKETED_LIST ->
                outcome.input().get(0) == Sent.BRACKETED
                        && type.isCollection()
                        && eachIsOneOf(after, before, outcome.ifRepeated().summary());
            case NO_BOOLEAN ->
                type == ParamType.BOOLEAN
                        && filled.stream().anyMatch(text -> !text.matches("true|false"))
                        && after.endsWith("v/invalid");
            case EMPTY_FOR_NULL ->
                Target.platform().isOneOf(Platform.TOMEE, Platform.QUARKUS)
                        && before.equals("null")
                        && after.equals(type.isCollection() ? "[]" : "empty");
            case FORM_IN_UTF8 ->
                Target.platform().isOneOf(Platform.WILDFLY, Platform.LIBERTY)
                        && outcome.param().from() == Param.From.FORM
                        && after.equals(before.replace("Ã¼", "ü").replace("%C3%83%C2%BC", "%C3%BC"));
            case NO_GAP_IN_ARRAY ->
                onTomEe && type == ParamType.STRING_ARRAY && after.equals(before.replace("null, ", ""));
            case DECODED_ONCE ->
                onTomEe && !isAlone && after.equals(before.replace("[<kA   b>, <kA>]", "[<kA + b>, <k%41>]"));
        };
    }

    /** An answer has one value for each declaration of its resource. */
    private static boolean eachIsOneOf(String answer, String first, String second) {
        List<List<String>> values = Stream.of(answer, first, second)
                .map(each -> List.of(each.split(" \\| ", -1)))
                .toList();
        return values.stream().allMatch(each -> each.size() == values.get(0).size())
                && IntStream.range(0, values.get(0).size())
                        .allMatch(
                                i -> List.of(values.get(1).get(i), values.get(2).get(i))
                                        .contains(values.get(0).get(i)));
    }

    private static boolean isBlank(String text) {
        return text == null || text.isEmpty();
    }
}
