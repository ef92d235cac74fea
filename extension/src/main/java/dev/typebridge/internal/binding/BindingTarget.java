package dev.typebridge.internal.binding;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.binding.run.Checks;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.internal.validation.Validators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The plan of a type under one set of converters, and whether any constraint applies to it. */
final class BindingTarget implements Supplier<@Nullable Validators> {

    /** What a target is kept under. The type is a {@code Class} or a {@code TypeRef}. */
    record Key(Object type, List<String> only, Constraints constraints) {

        /** An anonymous {@code TypeRef} would keep the object around it alive. */
        static Key of(TypeRef<?> type, List<String> only, Constraints constraints) {
            return new Key(type.withAnnotations(type.annotations()), only, constraints);
        }

        // The generated methods go through method handles, at a cost that shows in a small binding.
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && (type == key.type || type.equals(key.type))
                    && (only == key.only || only.equals(key.only))
                    && constraints == key.constraints;
        }

        @Override
        public int hashCode() {
            return type.hashCode() + (only.isEmpty() ? 0 : only.hashCode());
        }

        BindingTarget in(DefaultConverters view) {
            return view.derived(this, () -> {
                TypeRef<?> declared = type instanceof Class<?> raw ? TypeRef.of(raw) : (TypeRef<?>) type;
                Plan plan = Plan.forText(declared, only, view);
                for (String warning : plan.warnings()) {
                    // Several targets may hold one class.
                    view.derived(new Warned(warning), () -> {
                        System.getLogger("dev.typebridge").log(System.Logger.Level.WARNING, warning);
                        return true;
                    });
                }
                return new BindingTarget(plan, constraints);
            });
        }
    }

    private record Warned(String warning) {}

    private final Plan plan;
    private final Constraints constraints;

    /** Found out at first use, since a container's provider may not be ready at deployment. Racing threads agree. */
    private volatile @Nullable Boolean constrained;

    private BindingTarget(Plan plan, Constraints constraints) {
        this.plan = plan;
        this.constraints = constraints;
    }

    Plan plan() {
        return plan;
    }

    Checks checks(BindOptions options, List<TypedValidator> rules) {
        return new Checks(
                rules.isEmpty() ? null : value -> validatorsOf(value, rules),
                options.validation() == BindOptions.Validation.NEVER ? Checks.NONE.validators() : this,
                options.groups());
    }

    @SuppressWarnings("unchecked")
    private static List<BindingValidator<Object>> validatorsOf(Object value, List<TypedValidator> rules) {
        List<BindingValidator<Object>> found = new ArrayList<>(0);
        for (TypedValidator rule : rules) {
            if (rule.type().isInstance(value)) {
                found.add((BindingValidator<Object>) rule.validator().get());
            }
        }
        return found;
    }

    /** Gives the provider, unless there is none or it has nothing to check here. */
    @Override
    public @Nullable Validators get() {
        Boolean known = constrained;
        if (known == null) {
            Optional<Validators> provider = constraints.validators();
            known = provider.isPresent() && plan.objects().stream().anyMatch(provider.get()::constrains);
            constrained = known;
        }
        return known ? constraints.validators().get() : null;
    }
}
