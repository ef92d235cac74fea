package dev.typebridge.internal.binding;

import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Storage;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.plan.Targets;
import dev.typebridge.internal.binding.run.Binding;
import dev.typebridge.internal.binding.run.Checks;
import dev.typebridge.internal.binding.run.KeyFilter;
import dev.typebridge.internal.binding.storage.MapStorage;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Budget;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts a map or a {@link Storage} to a record or bean, by the plans that binding uses. Constraints play no part. */
public final class MapToObject implements ConverterFactory {

    private record Key(TypeRef<?> type) {}

    @Override
    public @Nullable Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
        boolean storage = Storage.class.isAssignableFrom(source.rawType());
        if (!storage && !Map.class.isAssignableFrom(source.rawType())) {
            return null;
        }
        Class<?> raw = target.rawType();
        if (raw != Storage.class && (!Targets.isApplicationClass(raw) || takesMapItself(raw))) {
            return null;
        }
        DefaultConverters view = DefaultConverters.of(context.converters());
        if (raw == Storage.class) {
            return (Map<?, ?> map) -> MapStorage.of(map, view);
        }
        Plan plan = plan(target, view);
        if (plan == null) {
            return null;
        }
        return (Object value) -> {
            Map<?, ?> map = value instanceof Storage nested ? nested.asMap() : (Map<?, ?>) value;
            Binding binding = Binding.ofMap(plan, view, KeyFilter.PLAIN, map, null, Checks.NONE, Budget.current());
            Refusal refusal = binding.errors().asRefusal();
            if (refusal != null) {
                throw refusal;
            }
            return binding.value();
        };
    }

    /** Any class is asked about on the off chance, but a record that cannot be planned has a mistake worth naming. */
    private static @Nullable Plan plan(TypeRef<?> target, DefaultConverters view) {
        try {
            return view.derived(new Key(target), () -> Plan.forValues(target, view));
        } catch (DeclarationException unfit) {
            if (target.rawType().isRecord()) {
                throw unfit;
            }
            return null;
        }
    }

    /** Such a class knows better how it is made from a map, and the conventions will call it. */
    private static boolean takesMapItself(Class<?> type) {
        Stream<Executable> factories = Stream.of(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) && method.getReturnType() == type)
                .filter(method -> method.getName().matches("valueOf|of|from"))
                .map(Executable.class::cast);
        return Stream.concat(factories, type.isRecord() ? Stream.empty() : Stream.of(type.getConstructors()))
                .anyMatch(executable ->
                        executable.getParameterCount() == 1 && executable.getParameterTypes()[0] == Map.class);
    }
}
