package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.member.Property;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The changes to an existing object. They wait until every value has been converted, and are taken back if a setter or
 * a constraint then refuses: a managed entity that stayed half changed would be saved that way.
 */
final class Changes {

    private record Change(
            BindingNode owner,
            Member member,
            Object instance,
            @Nullable Object value) {}

    private final List<Change> waiting = new ArrayList<>();
    private final Deque<Runnable> undoing = new ArrayDeque<>();

    void defer(BindingNode owner, Member member, Object instance, @Nullable Object value) {
        waiting.add(new Change(owner, member, instance, value));
        setPending(owner, true);
    }

    void apply(BindingErrors errors) {
        Set<Object> saved = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Change change : waiting) {
            if (saved.add(change.instance())) {
                saveFields((ObjectShape) change.owner().shape, change.instance());
            }
            saveProperty(change.member(), change.instance());
            ObjectAssembler.write(change.owner(), change.member(), change.instance(), change.value(), errors);
        }
        if (errors.isEmpty()) {
            waiting.forEach(change -> setPending(change.owner(), false));
        }
    }

    private static void setPending(BindingNode innermost, boolean pending) {
        for (BindingNode slot = innermost; slot != null; slot = slot.parent) {
            slot.pending = pending;
        }
    }

    /** A setter may transform its value or change other fields, so calling it again is not enough. */
    private void saveFields(ObjectShape shape, Object instance) {
        for (Property field : shape.state()) {
            Object old = field.read(instance);
            undoing.push(() -> field.write(instance, old));
        }
    }

    /** Nor are the fields enough: a proxy has its state elsewhere, and a setter may refill the container it has. */
    private void saveProperty(Member member, Object instance) {
        Property property = member.property();
        if (property.reader() == null) {
            return;
        }
        Object old = property.read(instance);
        Object content = contentOf(old);
        undoing.push(() -> {
            try {
                property.write(instance, content == null || content.equals(contentOf(old)) ? old : as(member, content));
            } catch (IllegalArgumentException | NullPointerException refused) {
                // The setter does not take what the object began with. Its field is put back next.
            }
        });
    }

    private static @Nullable Object contentOf(@Nullable Object value) {
        if (value instanceof Collection<?> collection) {
            return new ArrayList<>(collection);
        }
        return value instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : null;
    }

    private static Object as(Member member, Object content) {
        if (member.shape() instanceof ListShape list && content instanceof List<?> elements) {
            return list.make(new ArrayList<>(elements));
        }
        if (member.shape() instanceof MapShape shape && content instanceof Map<?, ?> entries) {
            Map<Object, @Nullable Object> map = shape.make(false);
            map.putAll(entries);
            return map;
        }
        return content;
    }

    void undo() {
        while (!undoing.isEmpty()) {
            undoing.pop().run();
        }
    }
}
