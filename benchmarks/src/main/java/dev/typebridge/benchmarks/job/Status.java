package dev.typebridge.benchmarks.job;

import java.util.Random;

/** The enum of the jobs. */
public enum Status {
    OPEN,
    PAID,
    PACKED,
    SHIPPED,
    CANCELLED;

    static String any(Random random) {
        return values()[random.nextInt(values().length)].name();
    }
}
