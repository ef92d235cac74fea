package dev.typebridge.internal.validation;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from a checked object to a value that breaks a constraint, in terms that need no Bean Validation API. Whoever
 * knows the names that the client used follows it, and makes the error.
 *
 * @param bean the object that holds the value, which is all that tells the elements of a set apart
 */
public record ViolationPath(
        List<Hop> hops, @Nullable Object value, @Nullable Object bean) {

    /** One step of a path. */
    public sealed interface Hop {}

    /** Into a property, by its Java name. */
    public record Named(String name) implements Hop {}

    /** Into a container: by index, by key, or with neither into a set. */
    public record Element(@Nullable Integer index, @Nullable Object key) implements Hop {

        public @Nullable Object position() {
            return index != null ? index : key;
        }
    }

    /** Takes a violation's path, without its first nodes: those of a method and its parameter, say. */
    public static ViolationPath of(ConstraintViolation<?> violation, int skipped) {
        List<Hop> path = new ArrayList<>();
        int number = 0;
        for (Path.Node node : violation.getPropertyPath()) {
            if (number++ < skipped) {
                continue;
            }
            // A node's index is its place in the container that the node before it names.
            if (node.isInIterable()) {
                path.add(new Element(node.getIndex(), node.getKey()));
            }
            if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                path.add(new Named(node.getName()));
            }
        }
        return new ViolationPath(List.copyOf(path), violation.getInvalidValue(), violation.getLeafBean());
    }
}
