package dev.typebridge.internal.binding.plan;

import dev.typebridge.bind.BindName;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.BeanIntrospector;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.binding.member.JsonMarks;
import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.settings.MemberNaming;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names of the properties of one type. A name that a property was declared with is never taken from it, so no
 * further spelling leads to another member than it did without that spelling.
 */
final class MemberNames {

    private final Map<String, String> declared = new HashMap<>();
    private final Map<String, List<String>> spellings = new LinkedHashMap<>();
    private final Set<String> closed = new HashSet<>();

    /** Takes the properties that binding may write. */
    MemberNames(List<Property> properties, BeanIntrospector anatomy, Class<?> owner, MemberNaming naming) {
        closed.addAll(anatomy.settableNames());
        for (Property property : properties) {
            String name = property.name();
            closed.remove(name);
            Optional<String> given = given(property);
            declared.put(name, given.orElse(name));
            List<String> all = new ArrayList<>(given.stream().toList());
            if (given.isEmpty()) {
                all.addAll(JsonMarks.names(owner, property));
                anatomy.spellings(property).forEach(java -> all.addAll(List.of(naming.spell(java), java)));
                all.addAll(JsonMarks.aliases(property));
            }
            spellings.put(name, all.stream().distinct().toList());
        }
    }

    /** Gives the name in a property's source annotation, or else in its {@code @BindName}. */
    private static Optional<String> given(Property property) {
        return property.type().annotations().stream()
                .filter(annotation -> Source.of(annotation) != null)
                .map(annotation -> (String) ForeignTypes.valueOf(annotation))
                .findFirst()
                .or(() -> property.type().annotation(BindName.class).map(BindName::value));
    }

    /** Gives the name in an annotation of REST or of ours, or else the Java name. */
    String declared(Property property) {
        return declared.getOrDefault(property.name(), property.name());
    }

    /** Gives the names that are read. The first is the one that is written. */
    List<String> of(Property property) {
        return spellings.getOrDefault(property.name(), List.of()).stream()
                .filter(name -> name.equals(declared(property)) || isFree(name, property))
                .toList();
    }

    private boolean isFree(String name, Property property) {
        return rivals(name, property).findAny().isEmpty()
                && closed.stream().noneMatch(other -> leadsTo(name, other))
                && declared.entrySet().stream()
                        .filter(other -> !other.getKey().equals(property.name()))
                        .noneMatch(other -> leadsTo(name, other.getKey()) || leadsTo(name, other.getValue()));
    }

    private static boolean leadsTo(String name, String member) {
        return name.equals(member) || name.startsWith(member + ".") || name.startsWith(member + "[");
    }

    private Stream<String> rivals(String name, Property property) {
        return spellings.keySet().stream()
                .filter(other -> !other.equals(property.name()))
                .filter(other -> other.equals(name)
                        || spellings.getOrDefault(other, List.of()).contains(name));
    }

    /** Tells what is wrong with a property's {@code @BindName}. */
    Optional<String> problemOf(Property property) {
        return property.type().annotation(BindName.class).map(BindName::value).flatMap(name -> {
            String annotation = "@BindName(" + Excerpt.of(name) + ")";
            if (name.isBlank()) {
                return Optional.of(annotation + " gives no name. Write the one that clients send.");
            }
            if (!name.equals(declared(property))) {
                return Optional.of(annotation + " disagrees with the name " + Excerpt.of(declared(property))
                        + " in the annotation of its source. Remove @BindName.");
            }
            return rivals(name, property)
                    .findFirst()
                    .map(other -> annotation + " is also a name of " + other + ". Give one of them another name.");
        });
    }
}
