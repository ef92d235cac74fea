package dev.typebridge.internal.json.jsonb;

import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import java.lang.reflect.AnnotatedElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of a class by their names in JSON, either as they are read or as they are written. */
final class PartNames {

    private final Naming naming;
    private final Map<String, JsonbBean.Part> exact = new LinkedHashMap<>();
    private final Map<String, JsonbBean.Part> loose = new HashMap<>();

    PartNames(Naming naming) {
        this.naming = naming;
    }

    void add(String property, List<AnnotatedElement> members, JsonbBean.Part part) {
        if (members.stream().anyMatch(member -> member.isAnnotationPresent(JsonbTransient.class))) {
            return;
        }
        List<String> given = members.stream()
                .flatMap(member -> Stream.ofNullable(member.getAnnotation(JsonbProperty.class)))
                .map(JsonbProperty::value)
                .filter(each -> !each.isEmpty())
                .toList();
        String usual = naming.translation().apply(property);
        given.forEach(each -> exact.put(each, part));
        if (given.isEmpty() && members.stream().anyMatch(naming::isVisible)) {
            exact.putIfAbsent(usual, part);
        }
        loose.putIfAbsent(loosely(given.isEmpty() ? usual : given.get(0)), part);
    }

    /** The standard naming strategies change nothing but letter case and separators. */
    private static String loosely(String name) {
        return name.replace("_", "").replace("-", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** Gives the property for a name; with a naming strategy, or in what the provider wrote, also for a near one. */
    JsonbBean.@Nullable Part find(String name, boolean renamed) {
        JsonbBean.Part part = exact.get(name);
        return part != null || !renamed ? part : loose.get(loosely(name));
    }

    Stream<JsonbBean.Part> parts() {
        return Stream.concat(exact.values().stream(), loose.values().stream());
    }
}
