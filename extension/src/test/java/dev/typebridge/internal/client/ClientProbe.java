package dev.typebridge.internal.client;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.model.ResourceIndex;
import java.util.stream.Stream;

/** Shows OddBeansTest what a client reads of a {@code @BeanParam}. */
public final class ClientProbe {

    private ClientProbe() {}

    public static Stream<String> values(Object bean) {
        return new ResourceIndex()
                .of(bean.getClass()).members().stream()
                        .flatMap(member -> ClientArgument.getterOf(bean.getClass(), member).stream())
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
