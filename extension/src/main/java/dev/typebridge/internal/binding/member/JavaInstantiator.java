package dev.typebridge.internal.binding.member;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls a constructor, with Lombok's defaults for what is omitted. */
final class JavaInstantiator implements Instantiator {

    private final Constructor<?> constructor;
    private final Invoker invoker;
    private final List<Input> inputs = new ArrayList<>();
    private final @Nullable Invoker[] defaults;

    JavaInstantiator(TypeRef<?> type) {
        this.constructor = Constructors.choose(type.rawType());
        this.invoker = Invoker.of(constructor);
        List<String> names = Constructors.parameterNames(constructor);
        this.defaults = new Invoker[names.size()];
        for (int i = 0; i < defaults.length; i++) {
            Parameter parameter = constructor.getParameters()[i];
            Optional<Method> initial = BuilderInstantiator.defaultOf(type.rawType(), names.get(i))
                    .filter(method -> parameter.getType().isAssignableFrom(method.getReturnType()));
            defaults[i] = initial.map(Invoker::of).orElse(null);
            inputs.add(new Input(names.get(i), Types.ofParameter(type, parameter), initial.isPresent(), false));
        }
    }

    /** It does not if it takes nothing and nothing can be set later, or if all that it takes is the type's builder. */
    boolean leadsToMembers(boolean hasSetters) {
        Class<?>[] taken = constructor.getParameterTypes();
        return taken.length == 0
                ? hasSetters
                : !(taken.length == 1
                        && BuilderInstantiator.builderOf(constructor.getDeclaringClass())
                                .filter(start -> start.getReturnType() == taken[0])
                                .isPresent());
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public Constructor<?> constructor() {
        return constructor;
    }

    @Override
    public Object make(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == OMITTED) {
                values[i] = Objects.requireNonNull(defaults[i]).invoke(null);
            }
        }
        return Objects.requireNonNull(invoker.invoke(null, values));
    }
}
