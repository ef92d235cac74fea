package dev.typebridge.internal.settings;

/** What is left of {@code limits.values} to one binding or request. One thread works on it at a time. */
public final class Budget {

    private long left;

    public Budget(Limits limits) {
        this.left = limits.values();
    }

    /** Counts values, and tells whether all so far are within the limit. */
    public boolean spend(long values) {
        left -= values;
        return left >= 0;
    }
}
