package dev.typebridge.bind;

import dev.typebridge.ConversionException;
import java.util.List;

/**
 * The outcome of a binding: a value, or every mistake that stood in its way. Applications use this interface and do not
 * implement it: it may gain methods.
 *
 * @param <T> the target type
 */
public interface BindingResult<T> {

    /**
     * Tells whether anything was wrong.
     *
     * @return whether there is an error
     */
    boolean hasErrors();

    /**
     * Gives what was bound. An object is built even if no name addressed it.
     *
     * @return the value
     * @throws ConversionException if there are errors; it has the code, path and reason of the first
     */
    T value();

    /**
     * Gives the errors of conversion, then those of constraints and of {@link BindingValidator}s.
     *
     * @return at most {@code limits.errors} of them, unmodifiable
     */
    List<FieldError> errors();

    /**
     * Gives the errors of one field, to show beside it.
     *
     * @param path the field's name as it was sent, or the empty string for the object as a whole
     * @return those of {@link #errors()} with that path
     */
    default List<FieldError> errors(String path) {
        return errors().stream().filter(error -> error.path().equals(path)).toList();
    }

    /**
     * Counts the errors beyond {@code limits.errors}.
     *
     * @return how many {@link #errors()} leaves out
     */
    int unlistedErrors();

    /**
     * Gives what was sent for a field, right or wrong, to fill a form again. It is raw input: escape it for display.
     *
     * @param path the field's name, in any spelling
     * @return the text; the empty string if none was sent, and several joined with commas
     */
    default String text(String path) {
        return String.join(",", texts(path));
    }

    /**
     * Gives each text that was sent for a field, such as a multiple choice.
     *
     * @param path the field's name, in any spelling
     * @return the texts in the order in which they came, unmodifiable
     */
    List<String> texts(String path);
}
