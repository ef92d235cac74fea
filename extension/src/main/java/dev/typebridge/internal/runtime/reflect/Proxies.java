package dev.typebridge.internal.runtime.reflect;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Implements a runtime's interfaces. */
public final class Proxies {

    private Proxies() {}

    /** The handler is spared the methods of {@code Object}. */
    public static Object implement(Class<?> contract, InvocationHandler handler) {
        return Proxy.newProxyInstance(contract.getClassLoader(), new Class<?>[] {contract}, (self, method, given) -> {
            if (method.getDeclaringClass() != Object.class) {
                return handler.invoke(self, method, given);
            }
            return method.getName().equals("equals") ? (Object) (self == given[0]) : method.invoke(handler, given);
        });
    }

    /** Passes each call on, and lets the caller change its result. */
    public static Object forward(Class<?> contract, Supplier<@Nullable Object> target, ResultFilter filter) {
        return Proxy.newProxyInstance(
                contract.getClassLoader(), new Class<?>[] {contract}, (proxy, method, arguments) -> {
                    try {
                        return filter.apply(method, method.invoke(target.get(), arguments));
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }

    public interface ResultFilter {
        @Nullable
        Object apply(Method method, @Nullable Object result);
    }
}
