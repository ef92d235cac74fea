package dev.typebridge.architecture;

import static java.util.Map.entry;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which package may use which. A package's sub-packages count as part of it. */
final class Layers {

    private static final String BASE = "dev.typebridge";
    private static final String ROOT = "(root)";

    private static final Set<String> SHARED =
            Set.of(ROOT, "internal.bean", "internal.message", "internal.settings", "internal.text", "internal.type");
    private static final Set<String> BARE_JDK = with(
            SHARED,
            "format",
            "bind",
            "internal.engine",
            "internal.builtin",
            "internal.codec",
            "internal.binding",
            "internal.bootstrap");
    private static final Set<String> INTEGRATIONS = Stream.of(
                    "config", "client", "json", "jpa", "el", "joda", "openapi")
            .map(name -> "internal." + name)
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> SERVICES = with(
            INTEGRATIONS,
            with(BARE_JDK, "internal.validation", "internal.application").toArray(String[]::new));
    private static final Set<String> CONTAINER = with(SERVICES, "rest", "internal.rest", "internal.cdi");

    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            entry(ROOT, Set.of()),
            entry("format", Set.of(ROOT)),
            entry("bind", Set.of(ROOT)),
            entry("el", Set.of(ROOT)),
            entry("json", Set.of(ROOT)),
            entry("rest", Set.of(ROOT, "bind")),
            entry("internal.bean", SHARED),
            entry("internal.message", SHARED),
            entry("internal.settings", SHARED),
            entry("internal.text", SHARED),
            entry("internal.type", SHARED),
            entry("internal.engine", with(SHARED, "format")),
            entry("internal.builtin", with(SHARED, "format")),
            entry("internal.codec", with(SHARED, "internal.engine", "internal.builtin")),
            entry("internal.validation", with(SHARED, "bind", "internal.engine")),
            entry("internal.binding", with(SHARED, "format", "bind", "internal.engine", "internal.validation")),
            entry("internal.bootstrap", with(BARE_JDK, "internal.joda", "internal.jpa")),
            entry("internal.application", SERVICES),
            entry("internal.rest", CONTAINER),
            entry("internal.cdi", CONTAINER),
            entry("internal.runtime", CONTAINER));

    private Layers() {}

    static boolean allows(JavaClass origin, JavaClass target) {
        String from = layer(origin);
        if (INTEGRATIONS.contains(from) && INTEGRATIONS.contains(layer(target))) {
            return from.equals(layer(target));
        }
        Set<String> allowed = INTEGRATIONS.contains(from) ? CONTAINER : MAY_USE.get(from);
        return allowed != null && (from.equals(layer(target)) || allowed.contains(layer(target)));
    }

    static boolean runsOnBareJdk(JavaClass type) {
        return BARE_JDK.contains(layer(type));
    }

    static boolean isOurs(JavaClass type) {
        return (type.getPackageName() + ".").startsWith(BASE + ".");
    }

    static boolean isInternal(JavaClass type) {
        return isOurs(type) && name(type, 1).equals("internal");
    }

    static boolean isApi(JavaClass type) {
        return isOurs(type) && !isInternal(type);
    }

    /** Gives the name of a class's package below the base, cut off after so many levels. */
    static String name(JavaClass type, int levels) {
        List<String> parts = Arrays.stream(type.getPackageName().split("\\.", -1))
                .skip(2)
                .limit(levels)
                .toList();
        return parts.isEmpty() ? ROOT : String.join(".", parts);
    }

    private static String layer(JavaClass type) {
        return name(type, isInternal(type) ? 2 : 1);
    }

    private static Set<String> with(Set<String> layers, String... more) {
        return Stream.concat(layers.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }
}
