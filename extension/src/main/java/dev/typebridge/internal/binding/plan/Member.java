package dev.typebridge.internal.binding.plan;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.Property;
import org.jspecify.annotations.Nullable;

/**
 * A property that binding may write.
 *
 * @param index its position among its object's members
 * @param name what clients call it
 * @param source the only source that it is read from, or null for those of the object around it
 * @param defaultText what stands in for an absent value
 */
public record Member(
        int index,
        String name,
        Property property,
        Shape shape,
        @Nullable Source source,
        @Nullable String defaultText) {

    public boolean hasFixedName() {
        return source != null && source.hasFixedNames();
    }

    public boolean isSetByConstructor() {
        return property.writer() == null;
    }

    /** Tells whether one text under its name, from the source of its object, just goes to its converter. */
    public boolean takesOneText() {
        return source == null && shape.isReadFromOneText();
    }
}
