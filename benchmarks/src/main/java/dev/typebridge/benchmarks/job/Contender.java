package dev.typebridge.benchmarks.job;

/** A way to get a job done. */
public enum Contender {
    HAND("Hand-written"),
    RESOLVED("Typebridge, resolved"),
    TYPEBRIDGE("Typebridge"),
    MICRONAUT("Micronaut"),
    SPRING("Spring");

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
