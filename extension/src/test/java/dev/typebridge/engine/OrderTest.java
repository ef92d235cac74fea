package dev.typebridge.engine;

import static dev.typebridge.Refusals.assertMistake;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.FamilyConverter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.Formatter;
import jakarta.annotation.Priority;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OrderTest {

    private static final TypeRef<Probe> MARKED = new TypeRef<@Marked Probe>() {};

    interface Root {}

    interface Branch extends Root {}

    /** Holds the name of the converter that made it. */
    record Probe(String by) implements Branch {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Marked {}

    static class Exact implements Converter<String, Probe> {
        @Override
        public Probe convert(String text) {
            return new Probe(getClass().getSimpleName());
        }
    }

    @Priority(1)
    static final class Urgent extends Exact {}

    static final class Rival extends Exact {}

    @Priority(9000)
    static final class Methods {
        @Converts
        @Priority(2)
        Probe parse(String text) {
            return new Probe("method");
        }
    }

    abstract static class Family<R> implements FamilyConverter<String, R> {
        @Override
        public <T extends R> T convert(String text, Class<T> type) {
            return type.cast(new Probe(getClass().getSimpleName()));
        }
    }

    static final class Near extends Family<Branch> {}

    static final class Far extends Family<Root> {}

    static final class Formats implements AnnotationFormatter<Marked, Probe> {
        @Override
        public Formatter<Probe> create(Marked annotation, TypeRef<?> type) {
            return new Formatter<>() {
                @Override
                public Probe parse(String text, Locale locale) {
                    return new Probe("annotation");
                }

                @Override
                public String print(Probe probe, Locale locale) {
                    return probe.by();
                }
            };
        }
    }

    private static String winner(Converters.Builder builder) {
        return builder.build().convert("convention", Probe.class).by();
    }

    @Test
    void eachStepWinsOverAllLaterOnesWhateverItsPriority() {
        ConverterFactory factory = (source, target, context) -> value -> new Probe("factory");
        ConversionOverride override = (value, target) -> new Probe("override");
        ConverterRegistry registry = ConverterRegistry.create();
        List<String> winners = new ArrayList<>(
                List.of(registry.converters().convert("convention", MARKED).by()));

        int priority = 100;
        for (Object converter : List.of(factory, new Exact(), new Formats(), override)) {
            registry.register(converter, priority++);
            winners.add(registry.converters().convert("x", MARKED).by());
        }

        assertThat(winners).containsExactly("convention", "factory", "Exact", "annotation", "override");
    }

    @Test
    void anApplicationsConverterWinsOverABuiltInOneAlsoForElementsAndPrimitives() {
        Converters converters = Converters.builder()
                .add(String.class, Integer.class, String::length)
                .build();

        assertThat(converters.convert("77", int.class)).isEqualTo(2);
        assertThat(converters.convert("a,bc", int[].class)).containsExactly(1, 2);
        assertThat(converters.convert("77", long.class)).isEqualTo(77);
    }

    @Test
    void theLowerPriorityWins() {
        assertThat(winner(Converters.builder().add(new Exact()).add(new Urgent())))
                .isEqualTo("Urgent");
        assertThat(winner(Converters.builder().add(new Exact(), 0).add(new Urgent())))
                .isEqualTo("Exact");
        assertThat(winner(Converters.builder().add(new Exact()).add(new Methods())))
                .isEqualTo("method");
    }

    @Test
    void theNearestFamilyWinsUnlessAPrioritySaysOtherwise() {
        assertThat(winner(Converters.builder().add(new Far()).add(new Near()))).isEqualTo("Near");
        assertThat(winner(Converters.builder().add(new Far(), 1).add(new Near())))
                .isEqualTo("Far");
    }

    @Test
    void theConverterForTheNearestSourceWins() {
        Converters converters = Converters.builder()
                .add(Root.class, Integer.class, root -> 1)
                .add(Branch.class, Integer.class, branch -> 2)
                .build();

        assertThat(converters.convert(new Probe(""), Integer.class)).isEqualTo(2);
        assertThat(converters.convert(new Root() {}, Integer.class)).isEqualTo(1);
    }

    @Test
    void twoConvertersForOnePairAtOnePriorityAreAMistake() {
        assertMistake(
                () -> Converters.builder().add(new Exact()).add(new Rival()).build(),
                "$Exact and",
                "$Rival both convert String to Probe",
                "@Priority");
    }

    @Test
    void explainNamesTheWinnerAndAllThatItShadows() {
        Converters converters = Converters.builder()
                .add(new Near())
                .add(new Exact())
                .add(new Urgent())
                .build();

        assertThat(converters.explain(TypeRef.of(String.class), TypeRef.of(Probe.class)))
                .containsSubsequence(
                        "String to Probe",
                        "uses",
                        "Urgent",
                        "priority 1",
                        "shadows",
                        "Exact",
                        "shadows",
                        "Near",
                        "shadows",
                        "convention");
    }

    @Test
    void explainTellsWhatIsLackingOrDeclaredWrongly() {
        TypeRef<String> text = TypeRef.of(String.class);

        assertThat(Converters.defaults().explain(text, new TypeRef<List<Root>>() {}))
                .contains("needs String to Root", "@Converts");
        assertThat(Converters.defaults().explain(text, new TypeRef<@Delimiter("|") Long>() {}))
                .contains("declared wrongly");
    }
}
