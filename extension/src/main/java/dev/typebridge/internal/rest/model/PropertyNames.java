package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the property that a constructor's parameter fills, since a violation names only that. */
final class PropertyNames {

    private PropertyNames() {}

    /** Without {@code -parameters}, it is the field that has the request's name, or else the only one that can be. */
    static String ofParameter(Parameter parameter) {
        if (parameter.isNamePresent()) {
            return parameter.getName();
        }
        List<String> fields = PropertyScan.declaredBy(
                        parameter.getDeclaringExecutable().getDeclaringClass())
                .fields()
                .filter(field -> field.annotatedType().getType().equals(parameter.getParameterizedType()))
                .filter(field -> !MemberScanner.isFilled(field.element()))
                .map(PropertyMember::name)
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
}
