package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the property that a setter or a constructor fills, since a violation names only that. */
final class PropertyNames {

    private PropertyNames() {}

    /** By the rule of JavaBeans, under which {@code setURL} sets {@code URL}, unless a field says otherwise. */
    static String ofSetter(Method setter) {
        String rest = setter.getName().substring(3);
        String lowered = rest.substring(0, 1).toLowerCase(Locale.ROOT) + rest.substring(1);
        boolean isAcronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return isAcronym && fieldsOf(setter.getDeclaringClass()).noneMatch(field -> lowered.equals(field.getName()))
                ? rest
                : lowered;
    }

    /** Without {@code -parameters}, it is the field that has the request's name, or else the only one that can be. */
    static String ofParameter(Parameter parameter) {
        if (parameter.isNamePresent()) {
            return parameter.getName();
        }
        List<String> fields = fieldsOf(parameter.getDeclaringExecutable().getDeclaringClass())
                .filter(field -> field.getGenericType().equals(parameter.getParameterizedType()))
                .filter(field -> !MemberScanner.isFilled(field))
                .map(Field::getName)
                .toList();
        long rivals = Stream.of(parameter.getDeclaringExecutable().getParameterTypes())
                .filter(parameter.getType()::equals)
                .count();
        String sent =
                Slot.of(TypeRef.of(parameter), false).name().replace("_", "").replace("-", "");
        return fields.stream()
                .filter(sent::equalsIgnoreCase)
                .findFirst()
                .or(() -> fields.size() == 1 && rivals == 1 ? Optional.of(fields.get(0)) : Optional.empty())
                .orElse(parameter.getName());
    }

    private static Stream<Field> fieldsOf(Class<?> type) {
        return Stream.of(type.getDeclaredFields()).filter(field -> !Modifier.isStatic(field.getModifiers()));
    }
}
