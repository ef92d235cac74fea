package dev.typebridge.fuzz;

import java.util.Locale;

/** The parsers that are fuzzed. */
enum Target {
    NUMBERS,
    DATES,
    DURATIONS,
    LISTS,
    PATHS,
    URLENCODED,
    MULTIPART,
    LANGUAGES;

    Subject subject() {
        return switch (this) {
            case NUMBERS -> new Texts(Declared.Numbers.class, "numbers", "number-formats");
            case DATES -> new Texts(Declared.Dates.class, "time", "time-formats");
            case DURATIONS -> new Texts(Declared.Durations.class, "time", "time-formats");
            case LISTS -> new Texts(Declared.Lists.class, "containers");
            case PATHS -> new Names();
            case URLENCODED -> new Requests.UrlEncoded();
            case MULTIPART -> new Requests.Multipart();
            case LANGUAGES -> new Requests.Languages();
        };
    }

    static Target named(String name) {
        return valueOf(name.strip().toUpperCase(Locale.ROOT));
    }
}
