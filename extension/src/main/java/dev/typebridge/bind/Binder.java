package dev.typebridge.bind;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.DefaultBinder;
import java.util.Locale;
import java.util.Map;

/**
 * Fills records and beans from names and values, and checks them. In CDI, {@code @Inject Binder} has the application's
 * converters and {@link BindingValidator} beans; elsewhere use {@link #of}.
 *
 * <p>A name is a path such as {@code address.city}, {@code lines[0].qty} or {@code notes[a.b]}. A value is a string, a
 * list or array of strings, a nested map, or an object that is already typed. Only record components, the parameters of
 * a sole constructor, public setters and public fields are written, less those that are {@link NotBound}.
 *
 * <p>A binder is immutable and safe for any number of threads; the methods that set an option return a new one.
 * Applications use this interface and do not implement it: it may gain methods.
 */
public interface Binder {

    /**
     * Makes a binder. If a Bean Validation provider is on the class path, what is bound is checked against its
     * constraints.
     *
     * @param converters the converters for the values, whose locale is also that of the messages
     * @return a binder that ignores unknown names
     */
    static Binder of(Converters converters) {
        return DefaultBinder.standalone(converters);
    }

    /**
     * Builds an object.
     *
     * @param <T> the target type
     * @param values the values by path
     * @param target the wanted class
     * @return the object, or every mistake in the values
     * @throws DeclarationException if the class cannot be bound, whatever the values
     */
    <T> BindingResult<T> bind(Map<String, ?> values, Class<T> target);

    /**
     * Builds an object of a generic type, or a collection or map.
     *
     * @param <T> the target type
     * @param values the values by path
     * @param target the wanted type
     * @return the object, or every mistake in the values
     * @throws DeclarationException if the type cannot be bound, whatever the values
     */
    <T> BindingResult<T> bind(Map<String, ?> values, TypeRef<T> target);

    /**
     * Changes an existing object. Members that no name addresses keep their values, and a blank value clears its
     * member. Nested beans are changed in place; collections and maps are replaced. If there is any error, the object
     * is left as it was.
     *
     * @param <T> the object's type
     * @param values the values by path
     * @param existing the object
     * @return the same object; or a changed copy, where a member is set by the constructor, as in a record
     * @throws DeclarationException if the object's class cannot be bound, whatever the values
     */
    <T> BindingResult<T> bindOnto(Map<String, ?> values, T existing);

    /**
     * Writes an object as the paths and texts that {@link #bind} reads back.
     *
     * @param value the object
     * @return a new map, in the order of the members
     * @throws IllegalArgumentException if the object contains itself, or is nested beyond {@code limits.depth}
     */
    Map<String, String> flatten(Object value);

    /**
     * Writes an object of a generic type as the paths and texts that {@link #bind} reads back.
     *
     * @param <T> the object's type
     * @param value the object
     * @param declared its type
     * @return a new map, in the order of the members
     * @throws IllegalArgumentException if the object contains itself, or is nested beyond {@code limits.depth}
     */
    <T> Map<String, String> flatten(T value, TypeRef<T> declared);

    /**
     * Reads only the names below a prefix: with {@code filter}, {@code filter.status} and {@code filter[status]}.
     *
     * @param prefix the prefix, or the empty string for none
     * @return a binder with that prefix
     */
    Binder withPrefix(String prefix);

    /**
     * Refuses unknown names, with the code {@code unknown} and the nearest known name.
     *
     * @return a strict binder
     */
    Binder strict();

    /**
     * Writes only some members; the others count as unknown. A JPA entity cannot be bound without this.
     *
     * @param paths the members, such as {@code name}, {@code address.city} or {@code lines.qty}
     * @return a binder for just those
     */
    Binder only(String... paths);

    /**
     * Sets the language of the messages, and the locale of format annotations that name none.
     *
     * @param locale the locale
     * @return a binder in that locale
     */
    Binder withLocale(Locale locale);

    /**
     * Chooses the Bean Validation groups.
     *
     * @param groups the groups; none stands for the default group
     * @return a binder that checks those groups
     */
    Binder withGroups(Class<?>... groups);

    /**
     * Leaves Bean Validation out. {@link BindingValidator}s still run.
     *
     * @return a binder that checks no constraints
     */
    Binder withoutConstraints();

    /**
     * Adds a rule in plain code.
     *
     * @param <T> the type that it checks
     * @param type that type; the rule applies to each object of it that is bound, at any depth
     * @param validator the rule
     * @return a binder with that rule after its others
     */
    <T> Binder withValidator(Class<T> type, BindingValidator<? super T> validator);
}
