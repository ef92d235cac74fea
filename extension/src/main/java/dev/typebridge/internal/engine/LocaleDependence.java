package dev.typebridge.internal.engine;

/** How much of the point of view went into a converter. */
public enum LocaleDependence {
    NONE,
    ZONE,
    /** The locale, and perhaps the zone too. */
    LOCALE;

    LocaleDependence and(LocaleDependence other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
