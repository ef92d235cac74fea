package dev.typebridge.internal.rest.input;

import dev.typebridge.TypeRef;
import jakarta.validation.groups.ConvertGroup;
import java.util.List;
import java.util.stream.Stream;

/** Reads {@code @ConvertGroup}. Loaded only where Bean Validation is present. */
public final class ValidationGroups {

    private ValidationGroups() {}

    /** Gives the groups in which a parameter's object is validated; none stands for the default group. */
    public static List<Class<?>> of(TypeRef<?> type) {
        return type.annotations().stream()
                .flatMap(annotation -> annotation instanceof ConvertGroup.List list
                        ? Stream.of(list.value())
                        : Stream.of(annotation)
                                .filter(ConvertGroup.class::isInstance)
                                .map(ConvertGroup.class::cast))
                .filter(conversion -> conversion.from() == jakarta.validation.groups.Default.class)
                .<Class<?>>map(ConvertGroup::to)
                .toList();
    }
}
