package dev.typebridge.internal.type;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value for each application, for a static field. Where a server shares the library among applications, a plain
 * static cache would keep their classes after they are undeployed; this value goes when its application does.
 */
public final class PerApplication<T> {

    private static final ClassLoader LIBRARY = PerApplication.class.getClassLoader();

    private final Function<ClassLoader, T> maker;
    private final List<Entry<T>> entries = new CopyOnWriteArrayList<>();

    /** What keeps a value alive: a class of its application's loader, which the value may refer to in turn. */
    private final ClassValue<AtomicReference<@Nullable T>> held = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable T> computeValue(Class<?> anchor) {
            return new AtomicReference<>();
        }
    };

    private record Entry<T>(WeakReference<ClassLoader> caller, WeakReference<T> value) {}

    /** The maker is given the application's loader. If it throws, it is asked again at the next call. */
    public PerApplication(Function<ClassLoader, T> maker) {
        this.maker = maker;
    }

    /** Gives the value of the application that the thread's context class loader stands for. */
    public T get() {
        ClassLoader caller = Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), LIBRARY);
        for (Entry<T> entry : entries) {
            if (entry.caller().refersTo(caller)) {
                return Objects.requireNonNull(entry.value().get());
            }
        }
        return add(caller);
    }

    private synchronized T add(ClassLoader caller) {
        // A loader that does not see the library may outlive it, and so must not hold anything of it.
        ClassLoader owner = seesLibrary(caller) ? caller : LIBRARY;
        AtomicReference<@Nullable T> holder = held.get(classOf(owner));
        T value = holder.get();
        if (value == null) {
            value = maker.apply(owner);
            holder.set(value);
        }
        entries.removeIf(
                entry -> entry.caller().refersTo(null) || entry.caller().refersTo(caller));
        entries.add(new Entry<>(new WeakReference<>(caller), new WeakReference<>(value)));
        return value;
    }

    /** Tells whether a loader gives this very copy of the library. */
    public static boolean seesLibrary(@Nullable ClassLoader loader) {
        try {
            return Class.forName(PerApplication.class.getName(), false, loader) == PerApplication.class;
        } catch (ClassNotFoundException | LinkageError unseen) {
            return false;
        }
    }

    /** A proxy class is the one kind that can be defined in any loader, and a loader has one for each interface. */
    private static Class<?> classOf(ClassLoader loader) {
        return Proxy.newProxyInstance(loader, new Class<?>[] {Serializable.class}, (proxy, method, arguments) -> null)
                .getClass();
    }
}
