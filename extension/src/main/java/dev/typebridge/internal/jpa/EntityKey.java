package dev.typebridge.internal.jpa;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The id of an entity, as its annotations declare it. The metamodel is out of reach at deployment, where an entity
 * manager may have no context.
 *
 * @param attribute its name in a query, or null for a composite or derived id, which not every provider can compare
 */
record EntityKey(Class<?> entity, Type type, @Nullable String attribute) {

    static boolean isEntity(TypeRef<?> type) {
        return type.rawType().isAnnotationPresent(Entity.class);
    }

    static EntityKey of(TypeRef<?> type) {
        Class<?> entity = type.rawType();
        if (!isEntity(type)) {
            throw new DeclarationException("@Lookup cannot find " + type + ", which is no JPA entity. Declare a class"
                    + " that has @Entity, or remove the annotation.");
        }
        for (Class<?> owner : Types.hierarchy(entity)) {
            IdClass composite = owner.getAnnotation(IdClass.class);
            if (composite != null) {
                return new EntityKey(entity, composite.value(), null);
            }
            List<EntityKey> keys = Stream.concat(
                            Stream.of(owner.getDeclaredFields())
                                    .filter(EntityKey::isId)
                                    .map(field -> of(type, field, field.getAnnotatedType(), field.getName())),
                            Stream.of(owner.getDeclaredMethods())
                                    .filter(getter -> isId(getter) && !getter.isBridge())
                                    .map(getter ->
                                            of(type, getter, getter.getAnnotatedReturnType(), propertyOf(getter))))
                    .toList();
            if (keys.size() == 1) {
                return keys.get(0);
            }
        }
        throw new DeclarationException("@Lookup cannot tell the id of " + entity.getName() + ". Mark one member @Id or"
                + " @EmbeddedId, or the class @IdClass.");
    }

    private static boolean isId(AnnotatedElement member) {
        return member.isAnnotationPresent(Id.class) || member.isAnnotationPresent(EmbeddedId.class);
    }

    private static EntityKey of(TypeRef<?> entity, AnnotatedElement member, AnnotatedType declared, String name) {
        TypeRef<?> id = entity.resolve(declared);
        if (isEntity(id)) {
            return new EntityKey(entity.rawType(), of(id).type(), null);
        }
        boolean isComparable =
                member.isAnnotationPresent(Id.class) && !id.rawType().isArray();
        return new EntityKey(
                entity.rawType(), id.rawType().isPrimitive() ? Types.boxed(id) : id.type(), isComparable ? name : null);
    }

    /** Follows JavaBeans, where {@code getID} gets {@code ID}. */
    private static String propertyOf(Method getter) {
        String name = getter.getName().replaceFirst("^(get|is)", "");
        return name.length() > 1 && Character.isUpperCase(name.charAt(1))
                ? name
                : name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }
}
