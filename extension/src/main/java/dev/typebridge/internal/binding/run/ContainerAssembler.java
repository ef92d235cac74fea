package dev.typebridge.internal.binding.run;

import static dev.typebridge.internal.binding.run.BindingNode.ABSENT;
import static dev.typebridge.internal.binding.run.BindingNode.FAILED;

import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.storage.MapStorage;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.type.hashing.CollisionGuard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Makes the list, map or untyped value of one slot. */
final class ContainerAssembler {

    private final Assembler assembler;
    private final BindingNode slot;
    private boolean failed;

    ContainerAssembler(Assembler assembler, BindingNode slot) {
        this.assembler = assembler;
        this.slot = slot;
    }

    /** Makes it from what was sent under indices or keys. */
    Object fromParts() {
        List<BindingNode> ordered = slot.shape instanceof ListShape ? slot.elementsIfInOrder() : null;
        if (ordered != null) {
            return list(ordered);
        }
        Map<Object, BindingNode> entries = slot.liveEntries();
        if (slot.shape instanceof MapShape map) {
            boolean headers = entries.values().stream().anyMatch(entry -> entry.source == Source.HEADER);
            return map(entries, map, map.make(headers));
        }
        if (slot.shape instanceof ListShape || (!isStorage() && isNumbered(entries))) {
            return list(inOrder(entries));
        }
        BindingNode appended = entries.get(BindingNode.APPEND);
        if (appended != null) {
            return assembler.errors.refuse(appended, BindingReason.MALFORMED_NAME.refuse(), null);
        }
        Object map = map(entries, null, new LinkedHashMap<>());
        return isStorage() && map instanceof Map<?, ?> values ? MapStorage.of(values, assembler.view) : map;
    }

    /** Makes it from the values that were sent under its own name. */
    Object fromValues() {
        if (slot.shape instanceof ListShape) {
            List<BindingNode> elements = new ArrayList<>();
            String name = slot.name();
            for (Object value : slot.values()) {
                elements.add(elementWith(value, PathWriter.index(name, elements.size()), slot.source));
            }
            return LeafConverter.isAllBlank(slot) ? ABSENT : list(elements);
        }
        slot.budget.spend(slot.count - 1L);
        Object value = slot.count == 1 ? slot.value(0) : new ArrayList<>(slot.values());
        if (!isStorage() || value instanceof Storage) {
            return value;
        }
        if (value instanceof Map<?, ?> map) {
            return MapStorage.of(map, assembler.view);
        }
        return LeafConverter.isAllBlank(slot)
                ? ABSENT
                : assembler.errors.refuse(slot, BindingReason.NEEDS_PARTS.refuse(), value);
    }

    private boolean isStorage() {
        return slot.shape instanceof UntypedShape untyped && untyped.isStorage();
    }

    /** With no type to say that it is a list, numbers with gaps stay keys: they may be years, or identifiers. */
    private static boolean isNumbered(Map<Object, BindingNode> entries) {
        int numbered = entries.size() - (entries.containsKey(BindingNode.APPEND) ? 1 : 0);
        return LongStream.range(0, numbered).allMatch(index -> entries.containsKey(Long.toString(index)));
    }

    private List<BindingNode> inOrder(Map<Object, BindingNode> entries) {
        List<Map.Entry<Object, BindingNode>> sorted = new ArrayList<>(entries.entrySet());
        sorted.sort((a, b) -> Long.compare(indexOf(a.getKey()), indexOf(b.getKey())));
        List<BindingNode> elements = new ArrayList<>(sorted.size());
        for (Map.Entry<Object, BindingNode> entry : sorted) {
            BindingNode element = entry.getValue();
            if (element.count > 1 && !element.branch && BindingNode.APPEND.equals(entry.getKey())) {
                failed |= element.broken;
                element.values().forEach(value -> elements.add(elementWith(value, element.name(), element.source)));
            } else {
                elements.add(element);
            }
        }
        return elements;
    }

    private static long indexOf(Object selector) {
        return selector instanceof Long index ? index : PathReader.index((String) selector);
    }

    private BindingNode elementWith(Object value, String name, Source source) {
        BindingNode element = slot.element().named(name, source);
        element.live = true;
        element.defaulted = slot.defaulted;
        element.add(value);
        return element;
    }

    private Object list(List<BindingNode> elements) {
        if (isTooMany(elements.size())) {
            return FAILED;
        }
        List<@Nullable Object> values = new ArrayList<>(elements.size());
        List<BindingNode> kept = new ArrayList<>(elements.size());
        slot.parts = new ByPosition(kept);
        for (BindingNode element : elements) {
            Object value = valueOf(element);
            if (value != ABSENT) {
                kept.add(element);
                values.add(value);
            }
        }
        if (failed) {
            return FAILED;
        }
        try {
            return slot.shape instanceof ListShape list ? list.make(values) : values;
        } catch (IllegalArgumentException refused) {
            slot.budget.spend(Weights.STACK_TRACE);
            return assembler.errors.refuse(slot, Refusal.because(refused), null);
        }
    }

    private Object map(
            Map<Object, BindingNode> entries, @Nullable MapShape shape, Map<Object, @Nullable Object> empty) {
        if (isTooMany(entries.size())) {
            return FAILED;
        }
        slot.parts = new LinkedHashMap<>();
        CollisionGuard partsGuard = new CollisionGuard(Map.class, entries.size());
        CollisionGuard guard = new CollisionGuard(shape == null ? Map.class : shape.boxed(), entries.size());
        Map<Object, @Nullable Object> map = empty;
        for (Map.Entry<Object, BindingNode> each : entries.entrySet()) {
            Object sent = each.getKey();
            BindingNode entry = each.getValue();
            Object key = shape == null ? sent : keyOf(sent, entry, shape);
            Object value = valueOf(entry);
            if (key == FAILED) {
                failed = true;
            } else if (value != ABSENT) {
                slot.parts = partsGuard.mapFor(key, slot.parts);
                map = guard.mapFor(key, map);
                if (slot.parts.putIfAbsent(key, entry) != null || map.containsKey(key)) {
                    failed = true;
                    assembler.errors.refuse(entry, BindingReason.SAME_KEY.refuse(), sent);
                } else if (value != FAILED && (value != null || empty instanceof HashMap)) {
                    map.put(key, value);
                }
            }
        }
        return failed ? FAILED : map;
    }

    private Object keyOf(Object sent, BindingNode entry, MapShape shape) {
        Object key = assembler.leaves.convert(entry, shape.key(), sent);
        return key == ABSENT ? assembler.errors.refuse(entry, GeneralReason.REQUIRED.refuse(), sent) : key;
    }

    /** A blank element is left out, as a gap is. One that was sent as null keeps its place. */
    private @Nullable Object valueOf(BindingNode element) {
        Object value = assembler.assemble(element, null);
        if (value == ABSENT && element.nulled) {
            value = element.shape.isPrimitive()
                    ? assembler.errors.refuse(element, GeneralReason.REQUIRED.refuse(), null)
                    : assembler.absent(element.shape);
            element.result = value;
        }
        failed |= value == FAILED;
        return value;
    }

    private boolean isTooMany(int size) {
        int limit = assembler.view.settings().limits().items();
        if (size > limit) {
            assembler.errors.refuse(slot, GeneralReason.TOO_MANY_ITEMS.refuse(limit), null);
        }
        return size > limit;
    }
}
