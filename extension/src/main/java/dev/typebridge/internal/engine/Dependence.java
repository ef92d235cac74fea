package dev.typebridge.internal.engine;

/** How much of the point of view went into a converter. */
public enum Dependence {
    NONE,
    ZONE,
    /** The locale, and perhaps the zone too. */
    LOCALE;

    Dependence and(Dependence other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
