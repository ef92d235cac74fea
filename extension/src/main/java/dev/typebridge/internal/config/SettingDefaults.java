package dev.typebridge.internal.config;

import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Supplies what the binder alone would not give to the members that are not set. */
record SettingDefaults(ValueTexts texts) {

    /** Tells whether an object has something of its own for each member. */
    static boolean suffice(Shape shape) {
        return suffice(shape, Set.of());
    }

    private static boolean suffice(Shape shape, Set<Shape> outer) {
        if (!(shape instanceof ObjectShape object) || outer.contains(shape)) {
            return false;
        }
        Set<Shape> open = Stream.concat(outer.stream(), Stream.of(shape)).collect(Collectors.toSet());
        return object.members().stream()
                .allMatch(member -> !member.isSetByConstructor()
                        || member.property().hasDefault()
                        || member.defaultText() != null
                        || member.shape().hasEmptyValue()
                        || (isGroup(member) && suffice(member.shape(), open)));
    }

    /** Tells whether a member is a record that only keys can fill, and that nothing else initializes. */
    private static boolean isGroup(Member member) {
        Shape shape = member.shape();
        return member.isSetByConstructor()
                && !member.property().hasDefault()
                && shape.boxed().isRecord()
                && !shape.isOptional()
                && shape.text() == null;
    }

    /** Adds to what was found for an object that is going to be made. */
    List<ConfiguredValue> add(ObjectShape object, String name, List<ConfiguredValue> found) {
        return add(object, name, found, List.of());
    }

    private List<ConfiguredValue> add(ObjectShape object, String name, List<ConfiguredValue> found, List<Shape> outer) {
        List<Shape> open = Stream.concat(outer.stream(), Stream.of(object)).toList();
        List<ConfiguredValue> all = new ArrayList<>(found);
        for (Member member : object.members()) {
            String path = PathWriter.join(name, member.name());
            if (found.stream().anyMatch(finding -> Keys.isAtOrBelow(finding.name(), path))) {
                continue;
            }
            String text = member.defaultText();
            if (text != null && !Whitespace.isBlank(text)) {
                if (texts.differsFromRequests(member.shape())) {
                    all.add(declared(path, read(member, text)));
                }
            } else if (member.shape() instanceof ObjectShape inner
                    && !open.contains(inner)
                    && isGroup(member)
                    && (text != null || suffice(inner))) {
                all.add(declared(path, Map.of()));
                all.addAll(add(inner, path, List.of(), open));
            }
        }
        return all;
    }

    private Object read(Member member, String text) {
        try {
            return texts.forBinder(member.shape(), text);
        } catch (Refusal refusal) {
            throw new SettingDeclarationException("The @DefaultValue(" + Excerpt.of(text) + ") of "
                    + member.property().name() + " is refused: " + refusal.reason(Locale.ENGLISH)
                    + ". Correct it or remove it.");
        }
    }

    private static ConfiguredValue declared(String name, Object value) {
        return new ConfiguredValue(name, "", "", ConfiguredValue.DECLARED, value);
    }
}
