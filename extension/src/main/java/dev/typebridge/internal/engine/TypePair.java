package dev.typebridge.internal.engine;

import dev.typebridge.TypeRef;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a converter is resolved for: two types with their annotations. */
public record TypePair(TypeRef<?> source, TypeRef<?> target) {

    public TypePair {
        Objects.requireNonNull(source, "The source type is null");
        Objects.requireNonNull(target, "The target type is null");
    }

    /** Copies the types, since an anonymous {@code TypeRef} would keep the object around it alive in a cache. */
    TypePair detached() {
        return new TypePair(source.withAnnotations(source.annotations()), target.withAnnotations(target.annotations()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypePair pair && target.equals(pair.target) && source.equals(pair.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode() * 31 + target.hashCode();
    }

    @Override
    public String toString() {
        return source + " to " + target;
    }
}
