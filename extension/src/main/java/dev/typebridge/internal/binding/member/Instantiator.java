package dev.typebridge.internal.binding.member;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the objects of one class: by a constructor, or by a builder. */
public interface Instantiator {

    /** Stands for an argument that is to take its default. */
    Object OMITTED = new Object();

    /**
     * A value that it takes.
     *
     * @param type as Java sees it, with the annotations of this one declaration
     * @param nonNull whether the language forbids null
     */
    record Input(String name, TypeRef<?> type, boolean hasDefault, boolean nonNull) {}

    List<Input> inputs();

    /** Gives the constructor whose parameters are the inputs, if there is one. */
    @Nullable
    Constructor<?> constructor();

    /** Takes one value for each input, and may change the array. */
    Object make(@Nullable Object[] values);

    /**
     * Chooses the way to make a type.
     *
     * @throws DeclarationException if there is none
     */
    static Instantiator of(TypeRef<?> type, boolean hasSetters) {
        Instantiator kotlin = KotlinInstantiator.of(type);
        if (kotlin != null) {
            return kotlin;
        }
        Instantiator builder = BuilderInstantiator.of(type);
        try {
            JavaInstantiator plain = new JavaInstantiator(type);
            return builder == null || plain.leadsToMembers(hasSetters) ? plain : builder;
        } catch (DeclarationException noConstructor) {
            if (builder == null) {
                throw noConstructor;
            }
            return builder;
        }
    }
}
