package dev.typebridge.internal.jpa;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Types;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The id of an entity, as its annotations declare it. The metamodel is out of reach at deployment, where an entity
 * manager may have no context.
 *
 * @param attribute its name in a query, or null for a composite or derived id, which not every provider can compare
 * @param members the fields or getters that hold it
 */
record EntityKey(Class<?> entity, Type type, @Nullable String attribute, List<PropertyMember> members) {

    private static final Set<Type> OF_ONE_SPELLING =
            Set.of(Long.class, Integer.class, Short.class, Byte.class, BigInteger.class, UUID.class, LocalDate.class);

    static boolean isEntity(TypeRef<?> type) {
        return type.rawType().isAnnotationPresent(Entity.class);
    }

    static EntityKey of(TypeRef<?> type) {
        Class<?> entity = type.rawType();
        if (!isEntity(type)) {
            throw new DeclarationException("@Lookup cannot find " + type + ", which is no JPA entity. Declare a class"
                    + " that has @Entity, or remove the annotation.");
        }
        List<PropertyMember> members = idMembersOf(entity);
        for (Class<?> owner : Types.hierarchy(entity)) {
            IdClass composite = owner.getAnnotation(IdClass.class);
            if (composite != null) {
                return new EntityKey(entity, composite.value(), null, members);
            }
        }
        if (members.stream().map(PropertyMember::property).distinct().count() != 1) {
            throw new DeclarationException("@Lookup cannot tell the id of " + entity.getName() + ". Mark one member @Id"
                    + " or @EmbeddedId, or the class @IdClass.");
        }
        return of(type, members.get(0));
    }

    static List<PropertyMember> idMembersOf(Class<?> entity) {
        PropertyScan scan = PropertyScan.of(entity);
        return Stream.concat(scan.fields(), scan.methods())
                .filter(member -> member.parameterCount() == 0 && isId(member.element()))
                .toList();
    }

    private static boolean isId(AnnotatedElement member) {
        return member.isAnnotationPresent(Id.class) || member.isAnnotationPresent(EmbeddedId.class);
    }

    private static EntityKey of(TypeRef<?> entity, PropertyMember member) {
        TypeRef<?> id = entity.resolve(member.annotatedType());
        if (isEntity(id)) {
            return new EntityKey(entity.rawType(), of(id).type(), null, List.of(member));
        }
        boolean isComparable =
                member.element().isAnnotationPresent(Id.class) && !id.rawType().isArray();
        Type type = id.rawType().isPrimitive() ? Types.boxed(id) : id.type();
        return new EntityKey(entity.rawType(), type, isComparable ? member.property() : null, List.of(member));
    }

    /** Tells whether a query may select a row whose id is not equal, in Java, to the one asked for. */
    boolean hasSeveralSpellings() {
        return attribute != null && !OF_ONE_SPELLING.contains(type) && !(type instanceof Class<?> raw && raw.isEnum());
    }
}
