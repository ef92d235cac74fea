package dev.typebridge.internal.client;

import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.ResourceIndex;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;

/** The interfaces that one builder has built, with their sub-resources. */
final class ClientInterfaces {

    private final ClientDialect dialect;
    private final Predicate<ParamSpec> isResolved;
    private final ResourceIndex resources = new ResourceIndex();
    private final Set<ResourceClass> apis = new CopyOnWriteArraySet<>();
    private final List<ClientArgument> arguments = new CopyOnWriteArrayList<>();
    private final Map<Method, Optional<ClientOperation>> operations = new ConcurrentHashMap<>();

    ClientInterfaces(ClientDialect dialect, Predicate<ParamSpec> isResolved) {
        this.isResolved = isResolved;
        this.dialect = dialect;
    }

    /** Reads an interface, and gives the arguments of its methods. */
    List<ClientArgument> add(Class<?> type) {
        List<ClientArgument> all = new ArrayList<>();
        for (ResourceClass api : resources.reachableFrom(List.of(type))) {
            List<ClientArgument> own = api.methods().values().stream()
                    .flatMap(method -> ClientArgument.of(method, dialect).stream())
                    .toList();
            if (apis.add(api)) {
                arguments.addAll(own);
            }
            all.addAll(own);
        }
        return all;
    }

    List<ClientArgument> arguments() {
        return arguments;
    }

    Optional<ClientOperation> operation(Method invoked) {
        return operations.computeIfAbsent(
                invoked,
                method -> apis.stream()
                        .filter(api -> method.getDeclaringClass().isAssignableFrom(api.type()))
                        .flatMap(api -> api
                                .method(method)
                                .map(found -> ClientOperation.of(api.type(), found, dialect, isResolved))
                                .stream())
                        .findFirst());
    }
}
