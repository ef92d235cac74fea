package dev.typebridge.internal.engine;

/** The steps of the chain, in the order in which they are asked. */
public enum ChainStep {
    ANNOTATION("the application's format annotation"),
    FORMAT("a built-in format annotation"),
    ANNOTATION_THEN_CONVERTER("the application's format annotation, by way of the type that it formats"),
    EXACT("the application's converter for this pair"),
    GENERIC("the application's family or factory"),
    MISPLACED("a format annotation that nothing has used"),
    BUILT_IN("built in"),
    CONVENTION("a convention of the type");

    private final String description;

    ChainStep(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Tells whether a converter from this step is there because the application asked for it. */
    public boolean isChosenByApplication() {
        return compareTo(MISPLACED) < 0;
    }
}
