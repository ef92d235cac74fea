package dev.typebridge.bind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.BindOptions;
import dev.typebridge.internal.binding.DefaultBinder;
import dev.typebridge.internal.binding.DefaultBindingResult;
import dev.typebridge.internal.binding.PreparedBinding;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.TextPart;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The binder's fast path takes no value that is in an {@code Optional}, so wrapping them shows the general path. */
class ShortcutTest {

    record Line(@Max(5) int n, @Size(max = 1) String s, List<Integer> ids, Optional<Line> in) {}

    record Odd(@QueryParam("in.n") int dotted, Line in, int n) {}

    record Sheet(
            @DefaultValue("3") int n,
            String s,
            Set<@Max(5) Integer> ids,
            @Valid Line in,
            List<@Valid Line> rows,
            Set<@Valid Line> set,
            List<List<Line>> grid,
            Map<String, Line> map,
            Odd odd) {}

    private static final List<String> OWNERS = List.of(
            "",
            "",
            "in.",
            "in.in.",
            "in.in.in.",
            "[in].",
            "rows[0].",
            "rows[1].",
            "rows[01].",
            "rows[10].",
            "rows[].",
            "rows.0.",
            "rows[0].in.",
            "rows[x].",
            "rows[0",
            "set[0].",
            "set[1].",
            "grid[0][0].",
            "grid[0][1].",
            "map[a].",
            "odd.",
            "odd.in.",
            "in",
            "inn.");
    private static final List<String> NAMES =
            List.of("n", "n", "s", "s", "ids", "ids[0]", "in", "rows", "n.x", "zz", "");
    private static final List<String> SIGNS = List.of("", "", "", "", "", "", "", "", "_", "!");
    private static final List<String> TEXTS = List.of("1", "1", "2", "2", "7", "1,2", "1,9", "x", "", " ", " 4", "4 ");

    private static final Binder TIGHT = Binder.of(Converters.builder()
            .setting("limits.depth", "2")
            .setting("limits.name", "11")
            .build());
    private static final PreparedBinding PREPARED = ((DefaultBinder) Forms.BINDER)
            .prepare(
                    TypeRef.of(Sheet.class),
                    BindOptions.from(Source.PATH, Source.QUERY, Source.FORM)
                            .withValidation(BindOptions.Validation.ALWAYS, List.of()));
    private static final List<Binder> BINDERS = List.of(Forms.BINDER, Forms.BINDER.strict(), TIGHT);

    /** Notes the calls of its setters. */
    public static class Bean {
        final List<String> calls = new ArrayList<>();
        private Line in = new Line(1, "a", List.of(), Optional.empty());

        public void setN(int n) {
            if (n == 7) {
                throw new IllegalArgumentException();
            }
            calls.add("n" + n);
        }

        public void setS(String s) {
            calls.add("s" + s);
        }

        public void setRows(List<Line> rows) {
            calls.add("rows" + rows);
        }

        public Line getIn() {
            return in;
        }

        public void setIn(Line in) {
            this.in = in;
            calls.add("in" + in);
        }

        @Override
        public String toString() {
            return calls.toString();
        }
    }

    @Property(seed = "1", tries = 5_000)
    void aFormIsBoundAsTheGeneralPathBindsIt(@ForAll long seed) {
        Random random = new Random(seed);
        String prefix = any(List.of("", "", "p", "rows"), random);
        Map<String, Object> plain = new LinkedHashMap<>();
        form(prefix, random)
                .forEach((key, text) ->
                        plain.put(key, any(List.of(text, text, List.of(text), new String[] {text}), random)));
        Map<String, Object> wrapped = new LinkedHashMap<>(plain);
        wrapped.replaceAll((key, value) -> Optional.of(value));
        Binder binder = any(BINDERS, random).withPrefix(prefix);
        Function<Map<String, Object>, BindingResult<?>> binding = prefix.equals("rows")
                ? values -> binder.bind(values, new TypeRef<List<Line>>() {})
                : any(
                        List.<Function<Map<String, Object>, BindingResult<?>>>of(
                                values -> binder.bind(values, Sheet.class),
                                values -> binder.bind(values, Sheet.class),
                                values -> binder.bind(values, Bean.class),
                                values -> binder.bindOnto(values, new Bean())),
                        random);

        assertThat(outcome(binding.apply(plain), plain.keySet()))
                .as("%s", plain)
                .isEqualTo(outcome(binding.apply(wrapped), plain.keySet()));
    }

    /** Nor does the fast path take the text of a multipart form's part. */
    @Property(seed = "1", tries = 2_000)
    void aRequestIsBoundAsTheGeneralPathBindsIt(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Source, Map<String, String>> request = Map.of(
                Source.PATH,
                random.nextBoolean() ? Map.of() : form("", random),
                Source.QUERY,
                form("", random),
                Source.FORM,
                form("", random));
        Source likeliest = any(List.of(Source.QUERY, Source.FORM), random);

        assertThat(outcome(request, likeliest, text -> text))
                .as("%s", request)
                .isEqualTo(outcome(request, likeliest, text -> new TextPart(text, text)));
    }

    /** Rows that come in order are kept without a table. */
    @Property(seed = "1", tries = 200)
    void rowsMayComeInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> indices = IntStream.range(0, random.nextInt(1, 7))
                .filter(index -> random.nextInt(8) > 0)
                .boxed()
                .toList();
        List<Integer> sent = new ArrayList<>(indices);
        if (random.nextBoolean()) {
            Collections.shuffle(sent, random);
        }
        Map<String, String> values = new LinkedHashMap<>();
        sent.forEach(index -> values.put("rows[" + index + "].n", index.toString()));

        assertThat(Forms.BINDER.bind(values, Sheet.class).value().rows())
                .extracting(Line::n)
                .isEqualTo(indices);
    }

    private static Map<String, String> form(String prefix, Random random) {
        Map<String, String> form = new LinkedHashMap<>();
        String owner = "";
        for (int keys = random.nextInt(1, 8); keys > 0; keys--) {
            owner = random.nextBoolean() ? owner : any(OWNERS, random);
            String start = prefix.equals("p") ? any(List.of("p.", "p.", "p.", "px.", ""), random) : "";
            form.put(any(SIGNS, random) + start + owner + any(NAMES, random), any(TEXTS, random));
        }
        return form;
    }

    private static List<Object> outcome(
            Map<Source, Map<String, String>> request, Source likeliest, Function<String, Object> wrap) {
        DefaultBindingResult<Object> result = PREPARED.bind(
                source -> {
                    Map<String, List<Object>> values = new LinkedHashMap<>();
                    request.getOrDefault(source, Map.of())
                            .forEach((key, text) -> values.put(key, List.of(wrap.apply(text))));
                    return values;
                },
                Locale.ENGLISH,
                likeliest);
        return List.of(
                outcome(result, request.get(likeliest).keySet()),
                result.inputErrors().stream().map(InputError::source).toList());
    }

    private static List<Object> outcome(BindingResult<?> result, Set<String> keys) {
        List<Object> outcome = new ArrayList<>(
                result.hasErrors() ? List.of() : List.of(result.value().toString()));
        for (FieldError error : result.errors()) {
            // The value of an unknown name is reported as it was given, wrapper and all.
            boolean asGiven = error.code().equals("unknown");
            outcome.add(error.path() + error.code() + error.message() + (asGiven ? "" : error.rejectedValue()));
        }
        keys.forEach(key -> outcome.add(result.texts(key)));
        return outcome;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
