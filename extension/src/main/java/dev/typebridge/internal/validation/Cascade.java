package dev.typebridge.internal.validation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @Valid} and {@code @ConvertGroup} say about a property, or about the elements of a container.
 *
 * @param here whether the value itself is marked
 * @param element what is said inside the container, if anything
 */
public record Cascade(
        boolean here,
        Map<Class<?>, Class<?>> conversions,
        @Nullable Cascade element) {

    public static final Cascade ALL = new Cascade(true, Map.of(), null);
    static final Cascade NONE = new Cascade(false, Map.of(), null);

    /** A mark on a container counts for its elements. */
    public Cascade inside() {
        return element != null && element.leadsAnywhere()
                ? element
                : here ? new Cascade(true, conversions, null) : NONE;
    }

    public boolean leadsAnywhere() {
        return here || (element != null && element.leadsAnywhere());
    }

    /** Gives the groups with which the value is checked. */
    public List<Class<?>> convert(List<Class<?>> groups) {
        return groups.stream()
                .<Class<?>>map(group -> conversions.getOrDefault(group, group))
                .distinct()
                .toList();
    }
}
