package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Shows OddBeansTest the properties that JSON-B is expected to read and write. */
public final class JsonbProbe {

    private JsonbProbe() {}

    public static Stream<String> properties(Class<?> type, List<String> names) {
        JsonbBean bean = new JsonbBean(TypeRef.of(type), Naming.of(Map.of()));
        return names.stream().filter(name -> bean.filledBy(name, false) != null);
    }

    public static Stream<String> value(Object owner, String name) {
        return Stream.ofNullable(new JsonbBean(TypeRef.of(owner.getClass()), Naming.of(Map.of())).writtenAs(name))
                .map(part -> String.valueOf(part.reader().apply(owner)));
    }
}
