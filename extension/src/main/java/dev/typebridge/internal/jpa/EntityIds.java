package dev.typebridge.internal.jpa;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.type.Fields;
import dev.typebridge.internal.type.Invoker;
import jakarta.persistence.PersistenceUnitUtil;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Gets the id of an entity. */
record EntityIds(PersistenceUnitUtil provider) {

    /** Asks the provider first, since the members of a proxy are empty. */
    @Nullable
    Object of(Object entity, EntityKey key) {
        Class<?> type = TypeRef.of(key.type()).rawType();
        Object id = provider.getIdentifier(entity);
        try {
            // OpenJPA answers with a wrapper of its own, and for a detached entity with null.
            return type.isInstance(id) ? id : fromMembers(entity, key, type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "Cannot read the id of a " + key.entity().getName(), e);
        }
    }

    private @Nullable Object fromMembers(Object entity, EntityKey key, Class<?> type)
            throws ReflectiveOperationException {
        Object composite = null;
        for (PropertyMember member : key.members()) {
            Object part = partOf(entity, member);
            if (part == null || type.isInstance(part)) {
                return part;
            }
            if (composite == null) {
                composite = Invoker.opened(type.getDeclaredConstructor()).newInstance();
            }
            String name = member.property();
            Invoker.opened(Fields.named(type, name).orElseThrow(() -> new NoSuchFieldException(name)))
                    .set(composite, part);
        }
        return composite;
    }

    private @Nullable Object partOf(Object entity, PropertyMember member) throws ReflectiveOperationException {
        Object value = member.member() instanceof Method getter
                ? Invoker.opened(getter).invoke(entity)
                : Invoker.read(Invoker.opened(member.field()), entity);
        if (value == null) {
            return null;
        }
        TypeRef<?> type = TypeRef.of(value.getClass());
        return EntityKey.isEntity(type) ? of(value, EntityKey.of(type)) : value;
    }
}
