package dev.typebridge.internal.runtime.arguments;

import dev.typebridge.internal.rest.model.ParamSpec;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reaches a method's arguments on a runtime that does not leave every container to its converter. */
public interface ArgumentAccess {

    /** Tells whether the runtime would give a parameter, or a member of a {@code @BeanParam}, another value. */
    boolean misfills(ParamSpec spec, boolean isMember);

    /**
     * Shows the arguments of the present request's method to an action, which may set them, before they are validated.
     *
     * @return false if they cannot be reached for this request, and the action will not run
     */
    boolean beforeCall(Consumer<List<@Nullable Object>> action);

    /** Gives what a converter may return for an element of a collection that is going to be replaced. */
    default @Nullable Object standIn() {
        return null;
    }

    /** Gives the object that holds the fields of a {@code @BeanParam}, for which the method may get a proxy. */
    default Object unwrap(Object bean) {
        return bean;
    }
}
