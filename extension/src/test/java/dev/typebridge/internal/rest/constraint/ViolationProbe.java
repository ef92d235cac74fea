package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Shows OddBeansTest the name of a violated property in a JSON body. */
public final class ViolationProbe {

    private ViolationProbe() {}

    public static Stream<String> name(Class<?> type, String property) {
        Path.Node node = (Path.Node) Proxy.newProxyInstance(
                Path.class.getClassLoader(),
                new Class<?>[] {Path.Node.class},
                (proxy, method, arguments) -> Map.of(
                                "isInIterable", false, "getKind", ElementKind.PROPERTY, "getName", property)
                        .get(method.getName()));
        return Stream.of(BodyPaths.of(TypeRef.of(type), List.of(node)));
    }
}
