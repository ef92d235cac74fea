package dev.typebridge.internal.rest.model;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter at its place in the code.
 *
 * @param javaName the name of the field, property or parameter
 * @param place how a message names it
 * @param members what it holds if it is a {@code @BeanParam}
 * @param field null unless its site is one
 */
public record ParamDeclaration(
        ParamSpec spec,
        Site site,
        String javaName,
        String place,
        List<ParamDeclaration> members,
        @Nullable Field field) {

    public enum Site {
        PARAMETER,
        FIELD,
        SETTER,
        CONSTRUCTOR
    }

    /** Gives this declaration and those of its members, at any depth. */
    public Stream<ParamDeclaration> flattened() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(ParamDeclaration::flattened));
    }
}
