package dev.typebridge.internal.engine;

import dev.typebridge.TypeRef;

/** Tells which members of bound objects are an argument resolver's, so that no name may write them. */
@FunctionalInterface
public interface ResolvedMembers {

    /** Where there are no resolvers to ask. */
    ResolvedMembers NONE = (member, converters) -> false;

    /** Gives those of the application that some converters belong to. */
    static ResolvedMembers of(DefaultConverters converters) {
        return converters.scope().snapshot().resolvedMembers();
    }

    /**
     * Tells whether an annotation gives a member to a resolver.
     *
     * @param member its type, with its annotations
     * @throws dev.typebridge.DeclarationException if the annotation is a resolver's, but none can fill this type
     */
    boolean include(TypeRef<?> member, DefaultConverters converters);
}
