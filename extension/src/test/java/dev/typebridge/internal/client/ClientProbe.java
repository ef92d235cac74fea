package dev.typebridge.internal.client;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.Resources;
import java.util.stream.Stream;

/** Shows OddBeansTest what a client reads of a {@code @BeanParam}. */
public final class ClientProbe {

    private ClientProbe() {}

    public static Stream<String> values(Object bean) {
        return new Resources()
                .of(bean.getClass()).members().stream()
                        .flatMap(member -> Argument.getterOf(bean.getClass(), member).stream())
                        .map(getter -> getter.apply(bean))
                        .map(value -> value instanceof Class<?> ? "a Class" : String.valueOf(value));
    }

    public static Stream<String> annotatedGetters(Class<?> type) {
        return BeanMember.gettersOf(TypeRef.of(type))
                .map(BeanMember::place)
                .filter(place -> !place.startsWith("java."))
                .map(place -> place.replaceAll(".*[.]|[()]", ""))
                .sorted();
    }
}
