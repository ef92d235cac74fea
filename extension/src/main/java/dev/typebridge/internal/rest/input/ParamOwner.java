package dev.typebridge.internal.rest.input;

/** Who fills a parameter. */
public sealed interface ParamOwner {

    /** The runtime, or a provider of the application's. */
    ParamOwner THEIRS = new Theirs();

    record Theirs() implements ParamOwner {}

    record Ours(ParamExtractor extractor) implements ParamOwner {}

    /**
     * Nobody can.
     *
     * @param isCertain false if a provider that is not yet known could still make it right
     */
    record Mistake(String message, boolean isCertain) implements ParamOwner {}
}
