package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.Contents;
import dev.typebridge.internal.rest.model.Slot;
import jakarta.ws.rs.ProcessingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes an object apart into the names and values from which a server binds it. */
final class ObjectPrinter {

    private final Slot slot;
    private final Shape root;
    private final Printers printers;
    private final View converters;
    private final Map<Shape, Function<@Nullable Object, List<String>>> leaves = new ConcurrentHashMap<>();

    ObjectPrinter(Slot slot, Printers printers, View converters) {
        this.slot = slot;
        this.root = Plan.forValues(slot.type(), converters).root();
        this.printers = printers;
        this.converters = converters;
    }

    List<Map.Entry<String, String>> print(@Nullable Object argument) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        add(slot.name().equals("*") ? "" : slot.name(), root, argument, 0, pairs);
        return pairs;
    }

    private void add(
            String path, Shape shape, @Nullable Object held, int depth, List<Map.Entry<String, String>> pairs) {
        Object value = shape.unwrap(held);
        if (value == null) {
            return;
        }
        if (depth > converters.settings().limits().depth()) {
            throw new ProcessingException(slot.annotationText() + " is nested too deeply, or contains itself");
        }
        if (shape instanceof ObjectShape object) {
            for (Member member : object.members()) {
                requireSendable(object, member);
                String name = path.isEmpty() || member.hasFixedName() ? member.name() : path + "." + member.name();
                add(name, member.shape(), member.property().read(value), depth + 1, pairs);
            }
        } else if (shape instanceof MapShape map) {
            ((Map<?, ?>) value).forEach((key, entry) -> {
                String name = String.join("", textsOf(map.key(), key));
                add(path.isEmpty() ? name : path + "[" + name + "]", map.value(), entry, depth + 1, pairs);
            });
        } else if (shape instanceof ListShape list && !(list.element() instanceof ValueShape)) {
            List<Object> elements = Contents.of(value).toList();
            for (int i = 0; i < elements.size(); i++) {
                add(path + "[" + i + "]", list.element(), elements.get(i), depth + 1, pairs);
            }
        } else {
            textsOf(shape, value).forEach(text -> pairs.add(Map.entry(path, text)));
        }
    }

    private List<String> textsOf(Shape shape, Object value) {
        return leaves.computeIfAbsent(shape, key -> printers.texts(slot.withType(key.type())))
                .apply(value);
    }

    private void requireSendable(ObjectShape owner, Member member) {
        String place = owner.boxed().getName() + "." + member.property().name();
        if (member.property().reader() == null) {
            throw new DeclarationException(place + " cannot be read, so a client cannot send it. Give it a getter.");
        }
        if (member.source() != null && member.source() != slot.source()) {
            throw new DeclarationException(place + " names another source than " + slot.annotationText()
                    + ", so a client cannot send it. Declare the object as a @BeanParam.");
        }
    }
}
