package dev.typebridge.bind;

import java.util.Locale;

/**
 * A rule in plain code. It is asked about each object of its type that a binding has built, at any depth; so never
 * about one with a member that failed to convert. The object may still break its constraints. In CDI, make it a bean;
 * elsewhere add it with {@link Binder#withValidator}. One instance serves all threads.
 *
 * @param <T> the type that it checks, with its subtypes
 */
@FunctionalInterface
public interface BindingValidator<T> {

    /**
     * Checks one object.
     *
     * @param value the object
     * @param errors takes what is wrong with it; valid only during this call
     */
    void validate(T value, Errors errors);

    /** Takes a validator's findings. */
    interface Errors {

        /**
         * Rejects a field. The error gets the name and indices that the client used.
         *
         * @param path the field, by Java names and positions from the checked object, such as {@code lines[0].qty}; the
         *     empty string for the object as a whole
         * @param code what clients can program against
         * @param message what an end user is told; {@code {key}} stands for that entry of the application's messages
         */
        void reject(String path, String code, String message);

        /**
         * Rejects a field with the code {@code invalid}.
         *
         * @param path the field, as for {@link #reject(String, String, String)}
         * @param message what an end user is told
         */
        default void reject(String path, String message) {
            reject(path, "invalid", message);
        }

        /**
         * Tells the reader's language.
         *
         * @return the locale of the binding
         */
        Locale locale();
    }
}
