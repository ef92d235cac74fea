package dev.typebridge.it.comparison;

import dev.typebridge.it.comparison.Param.From;
import dev.typebridge.it.comparison.Param.Placement;
import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A resource class that answers with the values of its declarations.
 *
 * @param encoded whether its method is {@code @Encoded}
 * @param pathRepeats how often its path has each variable
 */
record GeneratedResource(List<Param> params, boolean encoded, int pathRepeats) {

    static GeneratedResource of(Param... params) {
        return new GeneratedResource(List.of(params), false, 1);
    }

    private boolean has(Placement placement) {
        return params.stream().anyMatch(param -> param.placement() == placement);
    }

    /** Joins a piece of code for each declaration in a placement. In it $A is the annotations, $T the type and $N a name. */
    private String each(Placement placement, String code, String separator) {
        return IntStream.range(0, params.size())
                .filter(index -> params.get(index).placement() == placement)
                .mapToObj(index -> code.replace("$A", params.get(index).annotations())
                        .replace("$T", params.get(index).type().java)
                        .replace("$N", "v" + index))
                .collect(Collectors.joining(separator));
    }

    private String valueAt(int index) {
        return switch (params.get(index).placement()) {
            case BEAN_PARAMETER -> "argument.get_v" + index + "()";
            case BEAN_FIELD -> "member.get_v" + index + "()";
            case LOCATOR ->
                "located["
                        + params.subList(0, index).stream()
                                .filter(param -> param.placement() == Placement.LOCATOR)
                                .count()
                        + "]";
            default -> "v" + index;
        };
    }

    private List<String> pathVariables() {
        return params.stream()
                .filter(param -> param.from() == From.PATH)
                .map(Param::name)
                .distinct()
                .toList();
    }

    /** Gives the Java source of a top-level class. With a locator, the method is in a sub-resource. */
    String source(String name) {
        boolean locates = has(Placement.LOCATOR);
        String bean = "$A public $T $N; public $T get_$N() { return $N; }";
        String arguments = Stream.of(
                        each(Placement.PARAMETER, "$A $T $N", ", "),
                        has(Placement.BEAN_PARAMETER) ? "@BeanParam Argument argument" : "")
                .filter(code -> !code.isEmpty())
                .collect(Collectors.joining(", "));
        String method =
                "@POST @Produces(\"text/plain;charset=UTF-8\") %s public String post(%s) { return Values.show(%s); }"
                        .formatted(
                                encoded ? "@Encoded" : "",
                                arguments,
                                IntStream.range(0, params.size())
                                        .mapToObj(index -> "(Object) " + valueAt(index))
                                        .collect(Collectors.joining(", ")));
        String variables = pathVariables().stream()
                .map(variable -> ("/{" + variable + "}").repeat(pathRepeats))
                .collect(Collectors.joining());
        return String.join(
                "\n",
                "@Path(\"" + name + variables + (locates ? "" : "/end") + "\") public class " + name + " {",
                each(Placement.FIELD, "$A $T $N;", "\n"),
                each(Placement.SETTER, "$T $N; $A public void setValue_$N($T value) { $N = value; }", "\n"),
                has(Placement.CONSTRUCTOR)
                        ? each(Placement.CONSTRUCTOR, "$T $N;", "") + " public " + name + "("
                                + each(Placement.CONSTRUCTOR, "$A $T $N", ", ") + ") { "
                                + each(Placement.CONSTRUCTOR, "this.$N = $N;", "") + " }"
                        : "",
                has(Placement.BEAN_PARAMETER)
                        ? "public static class Argument { " + each(Placement.BEAN_PARAMETER, bean, "\n") + " }"
                        : "",
                has(Placement.BEAN_FIELD)
                        ? "public static class Member { " + each(Placement.BEAN_FIELD, bean, "\n")
                                + " } @BeanParam Member member;"
                        : "",
                locates
                        ? "@Path(\"end\") public Sub locate(" + each(Placement.LOCATOR, "$A $T $N", ", ")
                                + ") { Sub sub = new Sub(); sub.located = new Object[] {"
                                + each(Placement.LOCATOR, "$N", ", ")
                                + "}; return sub; } public static class Sub { Object[] located; " + method + " }"
                        : method,
                "}");
    }

    /** Gives what is sent for each declaration, in every combination that HTTP can carry. Namesakes get the same. */
    List<List<Sent>> inputs() {
        if (params.stream().map(Param::name).distinct().count() == 1) {
            return Stream.of(Sent.values())
                    .filter(sent -> canCarry(params.get(0), sent))
                    .map(sent -> Collections.nCopies(params.size(), sent))
                    .toList();
        }
        return Stream.of(Sent.ABSENT, Sent.ONE, Sent.THE_DEFAULT)
                .flatMap(first -> Stream.of(Sent.ABSENT, Sent.REPEATED, Sent.THE_DEFAULT_SECOND, Sent.ODD_BYTES)
                        .map(second -> List.of(first, second)))
                .toList();
    }

    private boolean canCarry(Param param, Sent sent) {
        List<String> values = sent.valuesFor(param.type());
        boolean hasBareKey = values.stream().anyMatch(Objects::isNull);
        if (sent == Sent.BRACKETED) {
            return param.from() == From.QUERY || param.from() == From.FORM;
        }
        return switch (param.from()) {
            case PATH ->
                !hasBareKey
                        && !values.contains("")
                        && (values.size() == pathRepeats || sent == Sent.ODD_BYTES || sent == Sent.ESCAPED);
            case HEADER -> !hasBareKey;
            default -> true;
        };
    }

    Answer call(Http server, String name, List<Sent> input) {
        Map<From, List<String>> pairs = new EnumMap<>(From.class);
        Set<String> done = new HashSet<>();
        StringBuilder path = new StringBuilder(name);
        Http http = server;
        for (int i = 0; i < params.size(); i++) {
            Param param = params.get(i);
            List<String> values = done.add(param.name()) ? input.get(i).valuesFor(param.type()) : List.of();
            for (String value : param.from() == From.PATH
                    ? values.stream().limit(pathRepeats).toList()
                    : values) {
                switch (param.from()) {
                    case PATH -> path.append('/').append(value);
                    case HEADER -> http = http.header(param.name(), value);
                    default ->
                        pairs.computeIfAbsent(param.from(), from -> new ArrayList<>())
                                .add(
                                        value == null
                                                ? param.name()
                                                : param.name()
                                                        + (input.get(i) == Sent.BRACKETED ? "%5B%5D=" : "=")
                                                        + value);
                }
            }
        }
        path.append("/end");
        pairs.getOrDefault(From.MATRIX, List.of())
                .forEach(pair -> path.append(';').append(pair));
        if (pairs.containsKey(From.QUERY)) {
            path.append('?').append(String.join("&", pairs.get(From.QUERY)));
        }
        if (pairs.containsKey(From.COOKIE)) {
            http = http.header("Cookie", String.join("; ", pairs.get(From.COOKIE)));
        }
        return http.form(path.toString(), String.join("&", pairs.getOrDefault(From.FORM, List.of())));
    }

    @Override
    public String toString() {
        return (encoded ? "@Encoded " : "") + (pathRepeats > 1 ? "repeated path " : "") + params;
    }
}
