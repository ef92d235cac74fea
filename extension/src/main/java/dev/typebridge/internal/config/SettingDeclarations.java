package dev.typebridge.internal.config;

import dev.typebridge.bind.NotBound;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.Targets;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.Lookup;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what is declared in a way that cannot work, and would go unnoticed wherever there is a default. */
final class SettingDeclarations {

    private SettingDeclarations() {}

    static void checkKey(String key) {
        if (key.isBlank()) {
            throw new SettingDeclarationException("It names no key. Write one, as in @Setting(\"orders.cutoff\").");
        }
        if (key.contains("${") || key.contains("#{")) {
            throw new SettingDeclarationException("It takes a key, not an expression. Write the key alone, as in"
                    + " @Setting(value = \"orders.limit\", defaultValue = \"10\").");
        }
        if (key.endsWith(".") || !key.equals(key.strip())) {
            throw new SettingDeclarationException("Its key ends in a dot, or has a space around it. Remove that.");
        }
    }

    static void checkMembers(Shape root) {
        if (root.withParts().stream()
                .anyMatch(shape -> shape.type().annotation(Lookup.class).isPresent())) {
            throw new SettingDeclarationException(
                    "It has a member with @Lookup, but is read during the deployment, when no query may"
                            + " run. Declare the id, and find the entity in your own code.");
        }
    }

    /** Gives the fields that no key can set, though they are not marked so. */
    static List<Field> unwritable(ObjectShape object) {
        Set<String> bound = object.members().stream()
                .map(member -> Keys.bare(member.property().name()))
                .collect(Collectors.toSet());
        return PropertyScan.of(object.boxed())
                .without(Types::isJdk)
                .fields()
                .map(PropertyMember::field)
                .filter(field -> !bound.contains(Keys.bare(field.getName())) && !isWithheld(field))
                .toList();
    }

    /** Tells whether a key below a field could be meant for it. {@code app.log.level} is not meant for a logger. */
    static boolean hasParts(Field field) {
        Class<?> type = field.getType();
        return Types.isContainer(type)
                || (Targets.isApplicationClass(type) && !Modifier.isAbstract(type.getModifiers()));
    }

    /** The mark may be on the field or on any of its accessors. */
    private static boolean isWithheld(Field field) {
        return field.isAnnotationPresent(NotBound.class)
                || PropertyScan.publicMethods(field.getDeclaringClass())
                        .anyMatch(method -> method.element().isAnnotationPresent(NotBound.class)
                                && Keys.bare(method.name()).endsWith(Keys.bare(field.getName())));
    }
}
