package dev.typebridge.benchmarks.call;

import dev.typebridge.benchmarks.job.Contender;
import dev.typebridge.benchmarks.job.Job;
import dev.typebridge.benchmarks.job.Workload;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One call of one contender. Threads share the contender, as they would in a server. */
@State(Scope.Benchmark)
public class Call {

    @Param("INTEGER")
    public Job job = Job.INTEGER;

    @Param("TYPEBRIDGE")
    public Contender contender = Contender.TYPEBRIDGE;

    private Object[] inputs = {};
    private Function<Object, @Nullable Object> work = input -> input;

    public Call() {}

    /** A thread's place in the inputs. */
    @State(Scope.Thread)
    public static class Cursor {
        int next;

        public Cursor() {}
    }

    @Setup
    public void prepare() {
        Workload workload = job.workload();
        inputs = workload.inputs().toArray();
        // A request's map is new, and lies in one piece. Young collections would scatter these; a full one keeps the
        // order.
        System.gc();
        work = workload.prepare(contender);
    }

    @Benchmark
    public @Nullable Object call(Cursor cursor) {
        return work.apply(inputs[cursor.next++ & (inputs.length - 1)]);
    }
}
