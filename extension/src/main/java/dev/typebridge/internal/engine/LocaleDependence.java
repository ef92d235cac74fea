package dev.typebridge.internal.engine;

/** Whether a converter depends on the locale or the zone. */
public enum LocaleDependence {
    NONE,
    ZONE,
    /** The locale, and perhaps the zone too. */
    LOCALE;

    LocaleDependence and(LocaleDependence other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
