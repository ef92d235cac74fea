package dev.typebridge.internal.binding.run;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The elements of a list under their positions. Most bindings never ask, so no table is built. */
final class ByPosition extends AbstractMap<Object, BindingNode> {

    private final List<BindingNode> elements;

    ByPosition(List<BindingNode> elements) {
        this.elements = elements;
    }

    @Override
    public @Nullable BindingNode get(Object position) {
        return position instanceof Integer index && index >= 0 && index < elements.size() ? elements.get(index) : null;
    }

    @Override
    public boolean containsKey(Object position) {
        return get(position) != null;
    }

    @Override
    public void forEach(BiConsumer<? super Object, ? super BindingNode> action) {
        for (int i = 0; i < elements.size(); i++) {
            action.accept(i, elements.get(i));
        }
    }

    @Override
    public Collection<BindingNode> values() {
        return elements;
    }

    @Override
    public Set<Map.Entry<Object, BindingNode>> entrySet() {
        Set<Map.Entry<Object, BindingNode>> entries = new LinkedHashSet<>();
        forEach((position, element) -> entries.add(Map.entry(position, element)));
        return entries;
    }
}
