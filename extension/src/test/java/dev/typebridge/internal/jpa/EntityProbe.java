package dev.typebridge.internal.jpa;

import java.util.stream.Stream;

/** Shows OddBeansTest the names of an entity's id. */
public final class EntityProbe {

    private EntityProbe() {}

    public static Stream<String> ids(Class<?> type) {
        return EntityKey.idMembersOf(type).stream().map(EntityKey::nameOf).sorted();
    }
}
