package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Objects;
import java.util.Optional;

/** Gets at the instances behind the client proxies of Quarkus's beans. */
final class QuarkusProxies {

    private final Class<?> proxyType;
    private final Invoker instanceOf;

    QuarkusProxies(RuntimeInternals internals) {
        this.proxyType = internals.type("io.quarkus.arc.ClientProxy");
        this.instanceOf = internals.method(proxyType, "arc_contextualInstance");
    }

    Object unwrap(Object bean) {
        return proxyType.isInstance(bean) ? Objects.requireNonNull(instanceOf.invoke(bean)) : bean;
    }

    <T> Optional<T> bean(Class<T> type) {
        Instance<T> bean = CDI.current().select(type);
        return bean.isResolvable() ? Optional.of(type.cast(unwrap(bean.get()))) : Optional.empty();
    }
}
