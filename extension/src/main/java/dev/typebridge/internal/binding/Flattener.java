package dev.typebridge.internal.binding;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.plan.ListShape;
import dev.typebridge.internal.binding.plan.MapShape;
import dev.typebridge.internal.binding.plan.Member;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.binding.plan.UntypedShape;
import dev.typebridge.internal.binding.plan.ValueShape;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Excerpt;
import dev.typebridge.internal.message.PathWriter;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as names and texts. Null and empty values are left out, unless that would be read back as something
 * else: then the marker {@code _name} stands for them.
 */
final class Flattener {

    private final DefaultConverters view;
    private final Map<String, String> out = new LinkedHashMap<>();

    /** A map with no prefix takes every name for a key, so it has no markers. */
    private final boolean marking;

    private Flattener(DefaultConverters view, boolean marking) {
        this.view = view;
        this.marking = marking;
    }

    static Map<String, String> flatten(Object value, Shape shape, String prefix, DefaultConverters view) {
        Flattener flattener =
                new Flattener(view, !prefix.isEmpty() || shape instanceof ObjectShape || shape instanceof ListShape);
        flattener.write(prefix, value, shape, 0);
        return flattener.out;
    }

    /** Tells whether anything was written. */
    private boolean write(String path, @Nullable Object declared, Shape shape, int depth) {
        Object value = shape.unwrap(declared);
        if (value == null || shape.isEmptyOptional(value)) {
            return false;
        }
        int before = out.size();
        Object content = value instanceof Storage storage ? storage.asMap() : value;
        if (shape instanceof ValueShape leaf) {
            if (leaf.kind() != ValueShape.Kind.FILE) {
                out.put(path, view.print(value, shape.type()));
            }
        } else if (shape instanceof ObjectShape object) {
            members(path, value, object, deeper(path, depth));
        } else if (content instanceof Map<?, ?> map) {
            entries(path, map, shape, deeper(path, depth));
        } else if (shape instanceof ListShape || value instanceof Collection<?> || value instanceof Object[]) {
            elements(
                    path,
                    value,
                    shape instanceof ListShape list ? list.element() : UntypedShape.PART,
                    deeper(path, depth));
        } else {
            out.put(path, view.print(value, TypeRef.of(value.getClass())));
        }
        return out.size() > before;
    }

    private int deeper(String path, int depth) {
        if (depth > view.settings().limits().depth()) {
            throw new IllegalArgumentException("The object contains itself, or is nested beyond limits.depth, at "
                    + Excerpt.of(path) + ". Mark the member that leads back @NotBound.");
        }
        return depth + 1;
    }

    private void members(String path, Object owner, ObjectShape shape, int depth) {
        int before = out.size();
        Object fresh = shape.arguments().isEmpty() ? shape.construct(new Object[0]) : null;
        Member spare = null;
        for (Member member : shape.members()) {
            if (member.property().reader() == null) {
                continue;
            }
            String name = PathWriter.join(path, member.name());
            if (!write(name, member.property().read(owner), member.shape(), depth)) {
                if (wouldBeFilled(member, fresh)) {
                    mark(name, member.shape());
                } else if (spare == null) {
                    spare = member;
                }
            }
        }
        // An object with no names at all would be read back as null.
        if (out.size() == before && spare != null && depth > 1) {
            mark(PathWriter.join(path, spare.name()), spare.shape());
        }
    }

    private static boolean wouldBeFilled(Member member, @Nullable Object fresh) {
        if (member.defaultText() != null
                || member.property().hasDefault()
                || (fresh == null && !member.isSetByConstructor())) {
            return true;
        }
        Object initial = fresh == null ? null : member.property().read(fresh);
        return initial != null && !Objects.deepEquals(initial, member.shape().absent());
    }

    private void entries(String path, Map<?, ?> map, Shape shape, int depth) {
        Shape inner = shape instanceof MapShape typed ? typed.value() : UntypedShape.PART;
        map.forEach((key, value) -> {
            TypeRef<?> keyType = shape instanceof MapShape typed ? typed.key().type() : TypeRef.of(Object.class);
            element(PathWriter.key(path, view.print(key, keyType)), value, inner, depth);
        });
    }

    private void elements(String path, Object container, Shape inner, int depth) {
        Iterable<?> elements = container instanceof Iterable<?> iterable
                ? iterable
                : IntStream.range(0, Array.getLength(container))
                        .mapToObj(i -> Array.get(container, i))
                        .toList();
        int index = 0;
        for (Object element : elements) {
            element(PathWriter.index(path, index++), element, inner, depth);
        }
    }

    private void element(String path, @Nullable Object value, Shape shape, int depth) {
        if (!write(path, value, shape, depth)) {
            mark(path, shape);
        }
    }

    private void mark(String name, Shape shape) {
        if (!marking) {
            return;
        }
        // For a Boolean, _name means false. A blank fallback is null.
        if (shape.boxed() == Boolean.class) {
            out.put("!" + name, "");
        } else {
            out.put("_" + name, "on");
        }
    }
}
