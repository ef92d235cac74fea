package dev.typebridge.internal.rest.check;

import dev.typebridge.internal.rest.model.ParamDeclaration;
import dev.typebridge.internal.rest.model.ResourceClass;
import java.util.Optional;

/** Finds the declarations that one runtime cannot honour, although others can. */
public interface RuntimeRules {

    RuntimeRules NONE = new RuntimeRules() {};

    /** Tells whether a record can be a {@code @BeanParam}. */
    default boolean fillsRecords() {
        return false;
    }

    /** Gives what is wrong with a declaration that is Typebridge's to fill, and its remedy. */
    default Optional<String> problemWith(ParamDeclaration declaration, ResourceClass resource) {
        return Optional.empty();
    }
}
