package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

class MembersTest {

    enum Color {
        RED,
        GREEN
    }

    record Range<T>(T from, T to) {}

    record Trip(Range<LocalDate> days, List<Range<Integer>> prices) {}

    static class Base<T> {
        private T id;

        public T getId() {
            return id;
        }

        public void setId(T id) {
            this.id = id;
        }
    }

    public static class Bean extends Base<Long> {
        public int size = 20;
        public List<String> tags;
        public Optional<Color> color;
        private String url;
        private int xPos;
        private Duration timeout;

        public Bean setURL(String url) {
            this.url = url;
            return this;
        }

        public void setXPos(int xPos) {
            this.xPos = xPos;
        }

        public void setTimeout(Duration timeout) {
            this.timeout = timeout;
        }

        public void setTimeout(long seconds) {
            this.timeout = Duration.ofSeconds(seconds);
        }
    }

    @Test
    void genericMembersGetTheirActualTypes() {
        assertThat(bound("days.from=2024-03-09&prices[0].to=5", Trip.class))
                .isEqualTo(new Trip(new Range<>(LocalDate.of(2024, 3, 9), null), List.of(new Range<>(null, 5))));
        assertThat(BINDER.bind(form("to=red"), new TypeRef<Range<Color>>() {})
                        .value()
                        .to())
                .isEqualTo(Color.RED);
    }

    @Test
    void aBeanIsFilledThroughInheritedFluentAndOverloadedSettersAndPublicFields() {
        Bean bean = bound("id=7&URL=u&xPos=3&timeout=PT1M&size=5", Bean.class);

        assertThat(List.of(bean.getId(), bean.url, bean.xPos, bean.timeout, bean.size))
                .containsExactly(7L, "u", 3, Duration.ofMinutes(1), 5);
    }

    @Test
    void aBeanKeepsItsInitialValuesAndHasNoNullContainers() {
        Bean bean = bound("size=", Bean.class);

        assertThat(bean.size).isEqualTo(20);
        assertThat(bean.tags).isEmpty();
        assertThat(bean.color).isEmpty();
    }

    static final class Money {
        final BigDecimal amount;
        final String currency;
        public String note;

        Money(BigDecimal amount, String currency) {
            this.amount = amount;
            this.currency = currency;
        }
    }

    @Test
    void aSoleConstructorIsCalledAndTheRestIsSetAfterwards() {
        Money money = bound("amount=1.50&currency=EUR&note=n", Money.class);

        assertThat(List.of(money.amount, money.currency, money.note))
                .containsExactly(new BigDecimal("1.50"), "EUR", "n");
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Containers(
            int[] numbers,
            SortedSet<Integer> sorted,
            EnumSet<Color> colors,
            Deque<String> queue,
            EnumMap<Color, List<Range<Integer>>> deep,
            List<List<Integer>> grid,
            Map<Integer, Map<String, LocalDate>> days,
            Range<Integer>[] ranges) {}

    @Test
    void containersNestToAnyDepth() {
        Containers all = bound(
                "numbers[1]=2&numbers[0]=1&sorted[0]=10&sorted[1]=9&colors[]=green&queue[0]=a&deep[red][3].from=1"
                        + "&grid[0]=1,2&grid[1][0]=3&days[1][a.b]=2024-03-09&ranges[0].to=4",
                Containers.class);

        assertThat(all.numbers()).containsExactly(1, 2);
        assertThat(all.sorted()).containsExactly(9, 10);
        assertThat(all.colors()).containsExactly(Color.GREEN);
        assertThat(all.queue()).containsExactly("a");
        assertThat(all.deep()).isEqualTo(Map.of(Color.RED, List.of(new Range<>(1, null))));
        assertThat(all.grid()).containsExactly(List.of(1, 2), List.of(3));
        assertThat(all.days()).isEqualTo(Map.of(1, Map.of("a.b", LocalDate.of(2024, 3, 9))));
        assertThat(all.ranges()).containsExactly(new Range<>(null, 4));
    }

    @Test
    void keysThatAreBadOrMeanTheSameAreRefused() {
        assertThat(errors("deep[blue][0].to=1&days[1][a]=2024-03-09&days[01][b]=2024-03-09", Containers.class))
                .containsExactly("deep[blue]:invalid", "days[01]:ambiguous");
    }

    record Maybe(Optional<Integer> n, Optional<Range<Integer>> range, Optional<List<Long>> ids, OptionalInt small) {}

    @Test
    void optionalMembersAreEmptyUnlessSent() {
        Maybe nothing = new Maybe(Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty());

        assertThat(bound("", Maybe.class)).isEqualTo(nothing);
        assertThat(bound("n=&range=&ids=&small=", Maybe.class)).isEqualTo(nothing);
        assertThat(bound("n=1&range.to=2&ids=3,4&small=5", Maybe.class))
                .isEqualTo(new Maybe(
                        Optional.of(1),
                        Optional.of(new Range<>(null, 2)),
                        Optional.of(List.of(3L, 4L)),
                        OptionalInt.of(5)));
    }

    record Tree(String name, List<Tree> children, Optional<Tree> twin) {}

    @Test
    void aTypeMayContainItself() {
        Tree tree = bound("children[0].children[0].twin.name=deep", Tree.class);

        assertThat(tree.children().get(0).children().get(0).twin().orElseThrow().name())
                .isEqualTo("deep");
    }

    static class Formatted {
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        private LocalDate onField;

        private LocalDate onGetter;
        private LocalDate onSetter;
        private List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate> inside;

        @Delimiter(";")
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public List<LocalDate> split;

        public void setOnField(LocalDate value) {
            onField = value;
        }

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate getOnGetter() {
            return onGetter;
        }

        public void setOnGetter(LocalDate value) {
            onGetter = value;
        }

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public void setOnSetter(LocalDate value) {
            onSetter = value;
        }

        public void setInside(List<LocalDate> value) {
            inside = value;
        }
    }

    @Test
    void aFormatAnnotationMaySitOnAnyDeclarationOfAProperty() {
        Formatted bean = bound(
                "onField=09.03.2024&onGetter=09.03.2024&onSetter=09.03.2024&inside[0]=09.03.2024&split=09.03.2024;09.03.2024",
                Formatted.class);

        assertThat(List.of(bean.onField, bean.onGetter, bean.onSetter, bean.inside.get(0), bean.split.get(1)))
                .containsOnly(LocalDate.of(2024, 3, 9));
    }

    record Tag(String text) {}

    record Tagged(Tag tag, List<Tag> more) {}

    @Test
    void aTypeThatConvertsByConventionIsTakenWholeOrInParts() {
        assertThat(bound("tag=a&more=b&more=c", Tagged.class))
                .isEqualTo(bound("tag.text=a&more[0].text=b&more[1]=c", Tagged.class))
                .isEqualTo(new Tagged(new Tag("a"), List.of(new Tag("b"), new Tag("c"))));
        assertThat(errors("tag=a&tag.text=b", Tagged.class)).containsExactly("tag:ambiguous");
    }

    record Span(int from, int to, String name) {
        Span {
            Objects.requireNonNull(name);
            if (from > to) {
                throw new IllegalArgumentException("internal detail");
            }
            if (from == 13) {
                throw new IllegalStateException("a bug");
            }
            if (from == to) {
                throw new ConversionException("empty", "must not be empty");
            }
        }
    }

    record Spans(List<Span> spans) {}

    @Test
    void aConstructorRefusesAtThePathOfItsRecord() {
        BindingResult<Spans> result =
                BINDER.bind(form("spans[3].from=2&spans[3].name=a&spans[4].to=1&spans[5].name=a"), Spans.class);

        assertThat(errors(result)).containsExactly("spans[3]:invalid", "spans[4]:required", "spans[5]:empty");
        assertThat(result.errors().toString()).doesNotContain("internal detail").contains("must not be empty");
    }

    @Test
    void anyOtherExceptionOfAConstructorIsPassedOn() {
        assertThatThrownBy(() -> bound("from=13&to=14&name=a", Span.class)).hasMessage("a bug");
    }

    record Loose(Object any, Map<String, Object> extra, Storage settings) {}

    @Test
    void namesAloneShapeAnUntypedMember() {
        Loose loose = BINDER.bind(
                        Map.of(
                                "any[1]",
                                "b",
                                "any[0]",
                                "a",
                                "extra.a.b",
                                "1",
                                "extra.years[2024]",
                                "2",
                                "settings.db.port",
                                "5"),
                        Loose.class)
                .value();

        assertThat(loose.any()).isEqualTo(List.of("a", "b"));
        assertThat(loose.extra()).isEqualTo(Map.of("a", Map.of("b", "1"), "years", Map.of("2024", "2")));
        assertThat(loose.settings().get("db.port", int.class)).contains(5);
        assertThat(bound("", Loose.class).settings().keys()).isEmpty();
    }
}
