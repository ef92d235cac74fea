package dev.typebridge.internal.client;

import dev.typebridge.internal.rest.model.ResourceClass;
import dev.typebridge.internal.rest.model.Resources;
import dev.typebridge.internal.rest.model.Slot;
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
final class Interfaces {

    private final Dialect dialect;
    private final Predicate<Slot> isResolved;
    private final Resources resources = new Resources();
    private final Set<ResourceClass> apis = new CopyOnWriteArraySet<>();
    private final List<Argument> arguments = new CopyOnWriteArrayList<>();
    private final Map<Method, Optional<Operation>> operations = new ConcurrentHashMap<>();

    Interfaces(Dialect dialect, Predicate<Slot> isResolved) {
        this.isResolved = isResolved;
        this.dialect = dialect;
    }

    /** Reads an interface, and gives the arguments of its methods. */
    List<Argument> add(Class<?> type) {
        List<Argument> all = new ArrayList<>();
        for (ResourceClass api : resources.reachableFrom(List.of(type))) {
            List<Argument> own = api.methods().values().stream()
                    .flatMap(method -> Argument.of(method, dialect).stream())
                    .toList();
            if (apis.add(api)) {
                arguments.addAll(own);
            }
            all.addAll(own);
        }
        return all;
    }

    List<Argument> arguments() {
        return arguments;
    }

    Optional<Operation> operation(Method invoked) {
        return operations.computeIfAbsent(
                invoked,
                method -> apis.stream()
                        .filter(api -> method.getDeclaringClass().isAssignableFrom(api.type()))
                        .flatMap(
                                api -> api
                                        .method(method)
                                        .map(found -> Operation.of(api.type(), found, dialect, isResolved))
                                        .stream())
                        .findFirst());
    }
}
