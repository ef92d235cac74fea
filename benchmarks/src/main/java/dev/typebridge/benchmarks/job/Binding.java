package dev.typebridge.benchmarks.job;

import dev.typebridge.bind.Binder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.DataBinder;

/** A map of texts to an object. Spring's {@code DataBinder} holds its target, so each call needs a new one. */
record Binding(
        Class<?> type,
        @Nullable Supplier<Object> emptyBean,
        List<Map<String, String>> inputs,
        Function<Map<String, String>, Object> byHand)
        implements Workload {

    @Override
    @SuppressWarnings("unchecked")
    public Function<Object, @Nullable Object> prepare(Contender contender) {
        Function<Map<String, String>, @Nullable Object> work = switch (contender) {
            case HAND -> byHand;
            case TYPEBRIDGE -> typebridge();
            case SPRING -> spring();
            case RESOLVED, MICRONAUT -> throw new IllegalArgumentException(contender + " does not bind");
        };
        return values -> work.apply((Map<String, String>) values);
    }

    private Function<Map<String, String>, @Nullable Object> typebridge() {
        Binder binder = Binder.of(Services.typebridge()).withoutConstraints();
        return values -> binder.bind(values, type).value();
    }

    private Function<Map<String, String>, @Nullable Object> spring() {
        ConversionService service = Services.spring();
        ResolvableType target = ResolvableType.forClass(type);
        return values -> {
            DataBinder binder = new DataBinder(emptyBean == null ? null : emptyBean.get());
            binder.setConversionService(service);
            if (emptyBean == null) {
                binder.setTargetType(target);
                binder.construct(new Arguments(values));
            } else {
                binder.bind(new MutablePropertyValues(values));
            }
            return binder.getBindingResult().hasErrors() ? null : binder.getTarget();
        };
    }

    private record Arguments(Map<String, String> values) implements DataBinder.ValueResolver {

        @Override
        public @Nullable Object resolveValue(String name, Class<?> type) {
            return values.get(name);
        }

        @Override
        public Set<String> getNames() {
            return values.keySet();
        }
    }

    /** Reads a key as hand-written code does. */
    static String text(Map<String, String> values, String key) {
        return Objects.requireNonNull(values.get(key), key);
    }
}
