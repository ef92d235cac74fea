package dev.typebridge.internal.rest.input;

/** Who fills a slot. */
public sealed interface Verdict {

    /** The runtime, or a provider of the application's. */
    Verdict THEIRS = new Theirs();

    record Theirs() implements Verdict {}

    record Ours(Input input) implements Verdict {}

    /**
     * Nobody can.
     *
     * @param isCertain false if a provider that is not yet known could still make it right
     */
    record Mistake(String message, boolean isCertain) implements Verdict {}
}
