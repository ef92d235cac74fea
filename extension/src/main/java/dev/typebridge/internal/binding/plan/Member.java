package dev.typebridge.internal.binding.plan;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.member.Instantiator;
import dev.typebridge.internal.binding.member.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property that binding may write.
 *
 * @param index its position among its object's members
 * @param names what clients may call it; the first is the one that Typebridge writes
 * @param declaredName the one of them that does not depend on JSON or on {@code binding.naming}
 * @param source the only source that it is read from, or null for those of the object around it
 * @param defaultText what stands in for an absent value
 * @param required whether it is marked {@code @Required}
 * @param held whether it has no setter, so that the value which it holds is filled
 */
public record Member(
        int index,
        List<String> names,
        String declaredName,
        Property property,
        Shape shape,
        @Nullable Source source,
        @Nullable String defaultText,
        boolean required,
        boolean held) {

    public String name() {
        return names.get(0);
    }

    /** Tells whether binding itself refuses an object without it, whatever is validated. */
    public boolean mustBeSent() {
        Instantiator.Input input = property.input();
        return required || (input != null && input.nonNull() && !input.hasDefault() && shape.absent() == null);
    }

    public boolean hasFixedName() {
        return source != null && source.hasFixedNames();
    }

    public boolean isSetByConstructor() {
        return property.input() != null;
    }

    /** Tells whether one text under its name, from the source of its object, just goes to its converter. */
    public boolean takesOneText() {
        return source == null && shape.isReadFromOneText();
    }
}
