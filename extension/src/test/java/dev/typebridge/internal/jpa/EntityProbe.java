package dev.typebridge.internal.jpa;

import dev.typebridge.internal.bean.PropertyMember;
import java.util.stream.Stream;

/** Shows OddBeansTest the names of an entity's id. */
public final class EntityProbe {

    private EntityProbe() {}

    public static Stream<String> ids(Class<?> type) {
        return EntityKey.idMembersOf(type).stream()
                .map(PropertyMember::property)
                .sorted();
    }
}
