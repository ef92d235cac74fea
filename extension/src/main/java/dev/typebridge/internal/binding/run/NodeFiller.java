package dev.typebridge.internal.binding.run;

import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.JsonNode;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.TextPart;
import dev.typebridge.internal.binding.input.Upload;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.type.Types;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts the value of a name into its slot. Nested maps and lists are spread over further slots. */
final class NodeFiller {

    private final KeyRouter router;
    private final DefaultConverters view;
    private final boolean flat;
    private final JsonFiller json;

    NodeFiller(KeyRouter router, DefaultConverters view, boolean flat) {
        this.router = router;
        this.view = view;
        this.flat = flat;
        this.json = new JsonFiller(this, router, view);
    }

    void fill(BindingNode slot, @Nullable Object value, Source source) {
        if (value instanceof String text) {
            addText(slot, text, source);
        } else if (value instanceof JsonNode node) {
            json.fill(slot, node, source);
        } else if (!flat && value instanceof List<?> values) {
            addAll(slot, values, source);
        } else {
            spread(slot, value instanceof Optional<?> optional ? optional.orElse(null) : value, source);
        }
    }

    private void spread(BindingNode slot, @Nullable Object value, Source source) {
        if (value == null) {
            slot.enliven();
            slot.nulled = true;
        } else if (value instanceof String[] texts && !(slot.shape instanceof ListShape)) {
            addAll(slot, Arrays.asList(texts), source);
        } else if (slot.shape instanceof UntypedShape || isWanted(slot.shape, value)) {
            add(slot, value);
        } else if (value instanceof Object[] array) {
            spreadList(slot, Arrays.asList(array), value, source);
        } else if (value instanceof Collection<?> collection) {
            spreadList(slot, collection, value, source);
        } else {
            Object content = value instanceof Storage storage ? storage.asMap() : value;
            boolean hasNames = !(slot.shape instanceof ValueShape);
            if (hasNames && content instanceof Map<?, ?> map && !hasOwnConverter(slot, map)) {
                spreadEntries(slot, map.entrySet(), source);
            } else {
                add(slot, content);
            }
        }
    }

    /** A container that is of the right class may still hold the wrong things. */
    private static boolean isWanted(Shape shape, Object value) {
        return (shape instanceof ValueShape || shape instanceof ObjectShape)
                && shape.boxed().isInstance(value);
    }

    /** Spreads a map whose keys are paths from an object or a list, or the very keys of a map. */
    void spreadEntries(BindingNode slot, Collection<? extends Map.Entry<?, ?>> entries, Source source) {
        if (!router.admit(entries.size()) || !open(slot, entries.size())) {
            return;
        }
        String name = slot.name();
        entries.forEach(entry -> {
            Object key = entry.getKey();
            Object value = entry.getValue();
            if (!(slot.shape instanceof MapShape)) {
                router.acceptWithin(slot, String.valueOf(key), value, source);
            } else {
                Object selector = key == null ? "" : key;
                fill(slot.child(selector).named(PathWriter.key(name, selector.toString()), source), value, source);
            }
        });
    }

    private void spreadList(BindingNode slot, Collection<?> elements, Object whole, Source source) {
        boolean texts = elements.stream().allMatch(String.class::isInstance);
        boolean sequence = slot.shape instanceof ValueShape && Types.isContainer(slot.shape.boxed());
        if (!texts && (sequence || hasOwnConverter(slot, whole))) {
            add(slot, whole);
        } else if (!(slot.shape instanceof ListShape) || (texts && !elements.isEmpty())) {
            addAll(slot, elements, source);
        } else if (router.admit(slot.parent != null && slot.parent.shape instanceof ListShape ? 1 : 0)
                && open(slot, elements.size())) {
            String name = slot.name();
            long index = 0;
            for (Object element : elements) {
                fill(slot.child(index).named(PathWriter.index(name, index), source), element, source);
                index++;
            }
        }
    }

    private boolean hasOwnConverter(BindingNode slot, Object value) {
        return view.converterFor(value, slot.shape.type()).step().isChosenByApplication();
    }

    boolean open(BindingNode slot, int size) {
        slot.enliven();
        slot.branch = true;
        return !router.isTooDeep(slot, true) && (slot.shape instanceof ObjectShape || fits(slot, size));
    }

    private boolean fits(BindingNode slot, int size) {
        int limit = view.settings().limits().items();
        if (size > limit) {
            router.reject(slot, GeneralReason.TOO_MANY_ITEMS.refuse(limit));
        }
        return size <= limit;
    }

    private void addAll(BindingNode slot, Collection<?> values, Source source) {
        if (fits(slot, slot.count + values.size())) {
            slot.budget.spend(Weights.ofReferences(values.size()));
            for (Object value : values) {
                if (value instanceof String text) {
                    addText(slot, text, source);
                } else if (value instanceof TextPart part) {
                    addTextPart(slot, part, source);
                } else if (value instanceof Upload upload) {
                    addUpload(slot, upload, source);
                } else if (value != null) {
                    add(slot, value);
                }
            }
        }
    }

    private void addText(BindingNode slot, String text, Source source) {
        if (slot.shape instanceof ValueShape || !json.offer(slot, text, source)) {
            add(slot, text);
        }
    }

    private void addTextPart(BindingNode slot, TextPart part, Source source) {
        if (!itemOf(slot.shape).isFile()) {
            addText(slot, part.text(), source);
        } else if (!part.text().isEmpty()) {
            addAll(slot, List.of(part.part()), source);
        }
    }

    private void addUpload(BindingNode slot, Upload upload, Source source) {
        Shape item = itemOf(slot.shape);
        if (item.boxed() == InputStream.class) {
            add(slot, upload.content());
        } else if (item.boxed() == byte[].class) {
            add(slot, bytesOf(upload));
        } else if (item.isFile() || (item instanceof UntypedShape && upload.hasFileName())) {
            add(slot, upload);
        } else if (upload.holdsJson() && json.offerPart(slot, upload, source)) {
            slot.enliven();
        } else if (upload.hasFileName()) {
            add(slot, upload);
        } else {
            addText(slot, upload.text(), source);
        }
    }

    private static byte[] bytesOf(Upload upload) {
        try (InputStream content = upload.content()) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Shape itemOf(Shape shape) {
        return shape instanceof ListShape list ? itemOf(list.element()) : shape;
    }

    void add(BindingNode slot, Object value) {
        slot.enliven();
        slot.add(value);
        // Columns such as lines[].qty cannot be matched up into rows: a browser leaves unticked boxes out.
        if (slot.count == 2 && slot.parent != null && slot.parent.unnumbered) {
            router.reject(slot, BindingReason.UNNUMBERED_ITEMS.refuse());
        }
    }
}
