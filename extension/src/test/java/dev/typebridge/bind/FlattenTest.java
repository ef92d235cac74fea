package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FlattenTest {

    record Line(@QueryParam("n") @DefaultValue("1") Integer qty, Boolean gift, List<String> tags) {}

    record Flag(Boolean on, String why) {}

    record Order(
            String name, List<Line> lines, Map<String, String> notes, Optional<Flag> flag, List<List<Integer>> grid) {}

    @Property(seed = "7", tries = 500)
    void whatIsFlattenedBindsBackEqual(@ForAll("orders") Order order, @ForAll boolean prefixed) {
        Binder binder = BINDER.strict().withPrefix(prefixed ? "o" : "");

        assertThat(binder.bind(binder.flatten(order), Order.class).value()).isEqualTo(order);
    }

    @Provide
    Arbitrary<Order> orders() {
        Arbitrary<String> texts =
                Arbitraries.strings().withChars("a1 .,[]\"'_!").ofMaxLength(5);
        Arbitrary<Integer> numbers = Arbitraries.integers().injectNull(0.3);
        Arbitrary<Boolean> booleans = Arbitraries.of(true, false).injectNull(0.4);
        Arbitrary<Line> lines = Combinators.combine(
                        numbers, booleans, texts.injectNull(0.2).list().ofMaxSize(2))
                .as(Line::new);
        return Combinators.combine(
                        texts.injectNull(0.2),
                        lines.injectNull(0.1).list().ofMaxSize(3),
                        Arbitraries.maps(texts, texts.injectNull(0.2)).ofMaxSize(3),
                        Combinators.combine(booleans, texts.injectNull(0.6))
                                .as(Flag::new)
                                .optional(),
                        numbers.list().ofMaxSize(2).list().ofMaxSize(2))
                .as(Order::new);
    }

    static class Bean {
        public String motto = "hello";
        public List<String> topics = List.of("all");

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate day = LocalDate.of(2024, 3, 9);

        @NotBound
        public String secret = "s";

        public Bean next;
    }

    @Test
    void formatsApplyAndMarkersClearInitialValues() {
        Bean bean = new Bean();
        bean.motto = null;
        bean.topics = List.of();

        assertThat(BINDER.flatten(bean)).isEqualTo(Map.of("_motto", "on", "_topics", "on", "day", "09.03.2024"));
        assertThat(BINDER.bind(BINDER.flatten(bean), Bean.class).value())
                .usingRecursiveComparison()
                .isEqualTo(bean);
    }

    record Loose(Object any, Storage settings) {}

    @Test
    void untypedMembersAndGenericRootsBindBack() {
        Loose loose = new Loose(List.of("a", Map.of("b.c", "d")), Storage.of(Map.of("x", Map.of("y", "1"))));
        TypeRef<Map<String, List<Integer>>> type = new TypeRef<>() {};
        Map<String, List<Integer>> map = Map.of("a.b", List.of(1, 2));

        assertThat(BINDER.bind(BINDER.flatten(loose), Loose.class).value()).isEqualTo(loose);
        assertThat(BINDER.bind(BINDER.flatten(map, type), type).value()).isEqualTo(map);
    }

    @Test
    void anObjectThatContainsItselfIsRefused() {
        Bean bean = new Bean();
        bean.next = bean;

        assertThatThrownBy(() -> BINDER.flatten(bean))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("contains itself");
    }
}
