package dev.typebridge.internal.binding.plan;

import jakarta.ws.rs.core.AbstractMultivaluedMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the order of its store, which the REST API's own class does not. It is loaded only where that API is used. */
final class OrderedMultivaluedMap extends AbstractMultivaluedMap<Object, Object> {

    private static final long serialVersionUID = 1L;

    private OrderedMultivaluedMap(Map<Object, List<Object>> store) {
        super(store);
    }

    @SuppressWarnings("unchecked")
    static Map<Object, @Nullable Object> around(Map<?, ?> store) {
        Map<?, ?> map = new OrderedMultivaluedMap((Map<Object, List<Object>>) store);
        return (Map<Object, @Nullable Object>) map;
    }
}
