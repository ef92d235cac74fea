package dev.typebridge.internal.type;

import java.net.URL;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells URLs apart by their text, since their own {@code hashCode} and {@code equals} look up the host. */
@SuppressWarnings("URLEqualsHashCode") // Neither is called in filling it.
public final class UrlSet extends AbstractSet<URL> {

    private final Map<String, URL> byText = new LinkedHashMap<>();

    @Override
    public boolean add(URL url) {
        return byText.putIfAbsent(String.valueOf(url), url) == null;
    }

    @Override
    public boolean contains(@Nullable Object other) {
        return other instanceof URL && byText.containsKey(other.toString());
    }

    @Override
    public boolean remove(@Nullable Object other) {
        return other instanceof URL && byText.remove(other.toString()) != null;
    }

    @Override
    public Iterator<URL> iterator() {
        return byText.values().iterator();
    }

    @Override
    public int size() {
        return byText.size();
    }
}
