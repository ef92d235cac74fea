package dev.typebridge.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.bind.NotBound;
import dev.typebridge.bind.Storage;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.ws.rs.HeaderParam;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;

/** Binds names and values, written as {@code name=value&name=value} with no escapes. */
final class Names implements Subject {

    record Line(
            int qty,
            Optional<LocalDate> day,
            List<String> tags,
            @HeaderParam(ArgumentResolver.SLOT) Bean owner) {}

    record Order(
            String name,
            boolean news,
            Order next,
            List<Line> lines,
            Set<Integer> ids,
            List<List<Long>> grid,
            Map<String, String> notes,
            Map<Integer, Line> byNumber,
            Map<DayOfWeek, List<Integer>> hours,
            Object any,
            Bean bean) {}

    public static final class Bean {
        public int[] counts;
        public SortedSet<String> sorted;
        public Storage storage;

        @NotBound
        public boolean admin;
    }

    private final Binder lenient = Binder.of(Converters.defaults()).withoutConstraints();
    private final SmallBudget small = new SmallBudget();
    private final List<Binder> binders = List.of(lenient, lenient.strict(), lenient.withPrefix("next"));

    @Override
    public void check(byte[] input) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String field : new String(input, UTF_8).split("&", -1)) {
            String[] halves = field.split("=", 2);
            values.computeIfAbsent(halves[0], name -> new ArrayList<>()).add(halves.length == 2 ? halves[1] : "");
        }
        small.check(values, TypeRef.of(Order.class));
        for (Binder binder : binders) {
            BindingResult<Order> result = binder.bind(values, Order.class);
            values.keySet().forEach(result::texts);
            for (FieldError error : result.errors()) {
                Subject.requireOneLine(error.message());
                Subject.requireOneLine(error.toString());
            }
            if (result.hasErrors()) {
                Subject.requireOneLine(catchThrowable(result::value).getMessage());
            } else {
                Bean bean = result.value().bean();
                Subject.require(bean == null || !bean.admin, () -> "A member that is not bound was written");
                Subject.require(
                        result.value().lines().stream().allMatch(line -> line == null || line.owner() == null),
                        () -> "A resolver's member was written");
            }
        }
    }

    @Override
    public List<byte[]> seeds() {
        return Subject.utf8(
                "name=a&news=false&news=true&next.next[name]=b",
                "lines[2].qty=1&lines.0.day=2024-03-09&lines[].tags[]=x",
                "lines[0].qty=1&lines[0].owner.counts=1&lines[1].X-Typebridge-Argument.sorted=a&lines[2]._owner=on",
                "ids=1,2&ids[]=3&ids[2000000000]=4&grid[0][1]=5",
                "notes[a.b]=1&notes[\"a]\"\"b\"]=2&byNumber[07].qty=1&hours[MONDAY]=8,9",
                "any.a[0].b=1&any.c[]=2&_news=on&!name=x&_lines[0].tags=on",
                "bean.counts[1]=2&bean.sorted=a&bean.storage.a.0=b&bean.admin=true&bean.class.name=x");
    }
}
