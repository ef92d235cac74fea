package dev.typebridge.internal.text;

import dev.typebridge.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds Spring's annotations where a move has left them. They compile, look like Typebridge's, and do nothing. */
public final class SpringLeftovers {

    private static final Map<String, String> TWINS = Map.of(
            "org.springframework.format.annotation.DateTimeFormat", "dev.typebridge.format.DateTimeFormat",
            "org.springframework.format.annotation.NumberFormat", "dev.typebridge.format.NumberFormat",
            "org.springframework.format.annotation.DurationFormat", "dev.typebridge.format.DurationFormat",
            "org.springframework.boot.convert.Delimiter", "dev.typebridge.format.Delimiter",
            "org.springframework.web.bind.annotation.BindParam", "dev.typebridge.bind.BindName");

    private SpringLeftovers() {}

    /** Gives a warning for each. One with its twin beside it belongs to a class that serves both frameworks. */
    public static Stream<String> on(TypeRef<?> declared) {
        List<String> names = declared.annotations().stream()
                .map(annotation -> annotation.annotationType().getName())
                .toList();
        return names.stream()
                .filter(name -> TWINS.containsKey(name) && !names.contains(TWINS.get(name)))
                .map(name -> "@" + name + " is Spring's, and has no effect here. Import " + TWINS.get(name)
                        + " in its place.");
    }
}
