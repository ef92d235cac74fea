package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.arguments.ArgumentAccess;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * CXF makes each collection as one of three classes, leaves a gap in an array for a blank value, and passes null for an
 * absent cookie whatever its type. An interceptor can put the right value in its place.
 */
final class CxfArguments implements ArgumentAccess {

    /** It lies between the phase that makes the arguments and the one that validates them. */
    private static final String PHASE = "pre-logical";

    private final Supplier<Object> currentMessage;
    private final Invoker content;
    private final Invoker chain;
    private final Invoker add;
    private final Class<?> interceptor;

    CxfArguments(Supplier<Object> currentMessage, RuntimeInternals all) {
        RuntimeInternals internals = all.neededTo("fill arrays and sets");
        this.currentMessage = currentMessage;
        this.content = internals.method(CxfRequests.MESSAGE, "getContent", Class.class);
        this.chain = internals.method(CxfRequests.MESSAGE, "getInterceptorChain");
        this.add = internals.method(
                "org.apache.cxf.interceptor.InterceptorChain",
                "add",
                internals.type("org.apache.cxf.interceptor.Interceptor"));
        this.interceptor = internals.type("org.apache.cxf.phase.PhaseInterceptor");
    }

    @Override
    public boolean misfills(ParamSpec spec, boolean isMember) {
        Class<?> type = spec.type().rawType();
        if (Collection.class.isAssignableFrom(type)) {
            return spec.source() == Source.COOKIE || !type.isAssignableFrom(ArrayList.class);
        }
        return type.isArray() || (type.isPrimitive() && spec.source() == Source.COOKIE);
    }

    @Override
    public boolean beforeCall(Consumer<List<@Nullable Object>> action) {
        Object message = currentMessage.get();
        if (argumentsIn(message) != null) {
            // They are a locator's, and CXF calls a sub-resource with no interceptor in between.
            return false;
        }
        add.invoke(chain.invoke(message), Proxies.implement(interceptor, (self, method, given) -> {
            if (method.getName().equals("handleMessage")) {
                action.accept(Objects.requireNonNull(argumentsIn(message)));
            }
            return switch (method.getName()) {
                case "getId" -> CxfArguments.class.getName();
                case "getPhase" -> PHASE;
                case "getBefore", "getAfter" -> Set.of();
                default -> null;
            };
        }));
        return true;
    }

    @SuppressWarnings("unchecked")
    private @Nullable List<@Nullable Object> argumentsIn(Object message) {
        return (List<@Nullable Object>) content.invoke(message, List.class);
    }
}
