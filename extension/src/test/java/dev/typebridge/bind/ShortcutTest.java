package dev.typebridge.bind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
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
    private static final List<Binder> BINDERS = List.of(Forms.BINDER, Forms.BINDER.strict(), TIGHT);

    @Property(seed = "1", tries = 5_000)
    void aFormIsBoundAsTheGeneralPathBindsIt(@ForAll long seed) {
        Random random = new Random(seed);
        String prefix = any(List.of("", "", "p"), random);
        Map<String, Object> plain = new LinkedHashMap<>();
        String owner = "";
        for (int keys = random.nextInt(1, 8); keys > 0; keys--) {
            owner = random.nextBoolean() ? owner : any(OWNERS, random);
            String start = prefix.isEmpty() ? "" : any(List.of("p.", "p.", "p.", "px.", ""), random);
            String text = any(TEXTS, random);
            plain.put(
                    any(SIGNS, random) + start + owner + any(NAMES, random),
                    any(List.of(text, text, List.of(text), new String[] {text}), random));
        }
        Map<String, Object> wrapped = new LinkedHashMap<>(plain);
        wrapped.replaceAll((key, value) -> Optional.of(value));
        Binder binder = any(BINDERS, random).withPrefix(prefix);

        assertThat(outcome(binder, plain)).as("%s", plain).isEqualTo(outcome(binder, wrapped));
    }

    private static List<Object> outcome(Binder binder, Map<String, Object> values) {
        BindingResult<Sheet> result = binder.bind(values, Sheet.class);
        List<Object> outcome = new ArrayList<>(result.hasErrors() ? List.of() : List.of(result.value()));
        for (FieldError error : result.errors()) {
            // The value of an unknown name is reported as it was given, wrapper and all.
            boolean asGiven = error.code().equals("unknown");
            outcome.add(error.path() + error.code() + error.message() + (asGiven ? "" : error.rejectedValue()));
        }
        values.keySet().forEach(key -> outcome.add(result.texts(key)));
        return outcome;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
