package dev.typebridge.engine;

import static dev.typebridge.Refusals.assertMistake;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.beans.PropertyEditorSupport;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegistryAndThreadsTest {

    private static final int THREADS = 8;

    private final ConverterRegistry registry = ConverterRegistry.create();
    private final Converters converters = registry.converters();
    private final Converter<String, Integer> length = String::length;

    record Chain(int value, Chain rest) {}

    /** Reads {@code 1>2>3}, with the converter that it is itself making. */
    private static final ConverterFactory CHAINS = (source, target, context) -> {
        if (target.rawType() != Chain.class) {
            return null;
        }
        Converter<String, Integer> head =
                context.find(TypeRef.of(String.class), TypeRef.of(int.class)).orElseThrow();
        Converter<String, Chain> tail =
                context.find(TypeRef.of(String.class), TypeRef.of(Chain.class)).orElseThrow();
        return (String text) -> {
            String[] parts = text.split(">", 2);
            return new Chain(head.convert(parts[0]), parts.length > 1 ? tail.convert(parts[1]) : null);
        };
    };

    static final class HashEditor extends PropertyEditorSupport {
        @Override
        public void setAsText(String text) {
            if (text.startsWith("#")) {
                setValue(Integer.valueOf(text.substring(1)));
            }
        }

        @Override
        public String getAsText() {
            return "#" + getValue();
        }
    }

    private static void inThreads(IntConsumer work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Integer>> tasks = IntStream.range(0, THREADS)
                .<Callable<Integer>>mapToObj(number -> () -> {
                    start.await();
                    work.accept(number);
                    return number;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Integer> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void viewsAndKeptConvertersFollowEveryChange() {
        Converters german = converters.withLocale(Locale.GERMAN);
        Converter<String, int[]> kept = converters.converter(TypeRef.of(String.class), TypeRef.of(int[].class));

        registry.register(String.class, Integer.class, length);
        assertThat(german.convert("77", int.class)).isEqualTo(2);
        assertThat(kept.convert("77")).containsExactly(2);

        assertThat(registry.unregister(length)).isTrue();
        assertThat(registry.unregister(length)).isFalse();
        assertThat(german.convert("77", int.class)).isEqualTo(77);
        assertThat(kept.convert("77")).containsExactly(77);
    }

    @Test
    void aPairThatHadNoConverterGetsOne() {
        assertThat(converters.canConvert(String.class, Chain[].class)).isFalse();

        registry.register(CHAINS);

        assertThat(converters.convert("1>2,3", Chain[].class))
                .containsExactly(new Chain(1, new Chain(2, null)), new Chain(3, null));
    }

    @Test
    void aChangeThatIsAMistakeChangesNothing() {
        Converter<String, Integer> rival = text -> 0;
        registry.register(String.class, Integer.class, length);

        assertMistake(() -> registry.register(String.class, int.class, rival), "both convert");

        assertThat(registry.unregister(rival)).isFalse();
        assertThat(converters.convert("77", int.class)).isEqualTo(2);
    }

    @Test
    void aConversionThatIsUnderWayKeepsItsSet() {
        registry.register(Boolean.class, Integer.class, flag -> {
            registry.register(String.class, Integer.class, length);
            return 0;
        });

        assertThat(converters.convert(List.of("77", true, "77"), int[].class)).containsExactly(77, 0, 77);
        assertThat(converters.convert(List.of("77"), int[].class)).containsExactly(2);
    }

    @Test
    void readersSeeTheOldSetOrTheNewAndNeverAMix() throws Exception {
        List<String> texts = Collections.nCopies(50, "77");

        inThreads(thread -> {
            for (int i = 0; i < 200; i++) {
                if (thread == 0) {
                    registry.register(String.class, Integer.class, length);
                    registry.unregister(length);
                } else {
                    assertThat(converters.convert(texts, new TypeRef<Set<Integer>>() {}))
                            .isIn(Set.of(2), Set.of(77));
                }
            }
        });
    }

    @Test
    void threadsThatRaceToResolveARecursiveTypeAllGetAWholeConverter() throws Exception {
        List<Converters> fresh = Stream.generate(
                        () -> Converters.builder().add(CHAINS).build())
                .limit(30)
                .toList();

        inThreads(thread -> fresh.forEach(each ->
                assertThat(each.convert("1>" + thread, Chain.class)).isEqualTo(new Chain(1, new Chain(thread, null)))));
    }

    @Test
    void aFactoryIsAskedOnceForAPair() {
        AtomicInteger asked = new AtomicInteger();
        registry.register((source, target, context) -> {
            asked.incrementAndGet();
            return null;
        });

        converters.convert("1", Long.class);
        converters.convert("2", TypeRef.of(Long.class));
        converters.withLocale(Locale.GERMAN).convert("3", Long.class);

        assertThat(asked).hasValue(1);
    }

    @Test
    void aPropertyEditorServesManyThreads() throws Exception {
        registry.register(Integer.class, new HashEditor());

        inThreads(thread -> {
            for (int i = 0; i < 300; i++) {
                assertThat(converters.convert("#" + thread, Integer.class)).isEqualTo(thread);
                assertThat(converters.print(thread, TypeRef.of(Integer.class))).isEqualTo("#" + thread);
            }
        });
    }

    @Test
    void aPropertyEditorThatIgnoresTextDoesNotAnswerWithAnEarlierValue() {
        registry.register(Integer.class, new HashEditor());

        assertThat(converters.convert("#7", Integer.class)).isEqualTo(7);
        assertThat(converters.convert("ignored", Integer.class)).isNull();
    }
}
