package dev.typebridge.benchmarks.job;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inputs, and what each contender does with one. */
public interface Workload {

    /** Gives the same inputs in every JVM. Their number is a power of two. */
    List<?> inputs();

    /** Sets a contender up, as an application would at its start. */
    Function<Object, @Nullable Object> prepare(Contender contender);

    static <T> List<T> draw(int count, Function<Random, T> input) {
        Random random = new Random(1);
        return Stream.generate(() -> input.apply(random)).limit(count).toList();
    }
}
