package dev.typebridge.fuzz;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.internal.settings.Budget;
import java.util.List;
import java.util.Map;

/** Requires that a small {@code limits.values} either changes nothing, or gives one refusal that names it. */
final class SmallBudget {

    /** Holds a text, for a converter that reads it as the type under test. */
    record Holder(Held held) {}

    record Held() {}

    private final Converters converters = Converters.defaults();
    private TypeRef<?> heldType = TypeRef.of(String.class);
    private final Binder small = binder("8");
    private final Binder ample = binder("2000000000");

    private Binder binder(String values) {
        return Binder.of(Converters.builder()
                        .setting("limits.values", values)
                        .add(String.class, Held.class, text -> {
                            converters.convert(text, heldType);
                            return new Held();
                        })
                        .build())
                .withoutConstraints();
    }

    void checkText(String text, TypeRef<?> type) {
        heldType = type;
        check(Map.of("held", text), TypeRef.of(Holder.class));
    }

    void check(Map<String, ?> values, TypeRef<?> target) {
        BindingResult<?> result = small.bind(values, target);
        values.keySet().forEach(result::texts);
        List<String> errors = errorsOf(result);
        boolean refused = errors.equals(List.of(" limit must not amount to more than 8 values in all (limits.values)"));
        Subject.require(
                refused ? result.unlistedErrors() == 0 : errors.equals(errorsOf(ample.bind(values, target))),
                () -> "A small budget gave " + errors);
        Subject.require(Budget.current().equals(Budget.UNLIMITED), () -> "The budget stayed with the thread");
    }

    private static List<String> errorsOf(BindingResult<?> result) {
        return result.errors().stream().map(SmallBudget::describe).toList();
    }

    private static String describe(FieldError error) {
        return error.path() + " " + error.code() + " " + error.message();
    }
}
