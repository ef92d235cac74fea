package dev.typebridge.internal.binding.run;

import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.binding.input.Sources;
import dev.typebridge.internal.binding.plan.Plan;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.BudgetExceededException;
import dev.typebridge.internal.validation.ConstraintChecker;
import dev.typebridge.internal.validation.Validators;
import dev.typebridge.internal.validation.ViolationPath;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One binding, from names to a checked value. One thread makes it. Questions about it take turns, since they may add slots. */
public final class Binding {

    private final DefaultConverters view;
    private final KeyFilter reading;
    private final BindingErrors errors;
    private final BindingNode root;
    private @Nullable Object value;

    /** The view must be pinned, and be the one that the plan was made from. */
    private Binding(
            Plan plan, DefaultConverters view, Locale language, KeyFilter reading, Source likeliest, Budget budget) {
        this.view = view;
        this.reading = reading;
        this.errors = new BindingErrors(view, language);
        this.root = new BindingNode(plan.root(), likeliest, budget)
                .named(reading.prefix(), reading.prefix().length(), likeliest);
    }

    /** Binds one map, which stands for every source. The result is an object even if no name addressed it. */
    public static Binding ofMap(
            Plan plan,
            DefaultConverters view,
            KeyFilter reading,
            Map<?, ?> values,
            @Nullable Object existing,
            Checks checks,
            Budget budget) {
        Binding binding = new Binding(plan, view, view.locale(), reading, Source.FORM, budget);
        try {
            return budget.run(() -> binding.bindMap(values, existing, checks));
        } catch (BudgetExceededException e) {
            return binding.overspent();
        }
    }

    private Binding bindMap(Map<?, ?> values, @Nullable Object existing, Checks checks) {
        KeyRouter router = new KeyRouter(reading, view, errors, true);
        if (router.admit(values.size())) {
            router.acceptAll(root, reading.prefix(), values, Source.FORM);
        }
        insistOnValue();
        finish(router, existing, checks, null);
        return this;
    }

    /** Binds the sources of a request. Under a prefix that no name has, the result is absent. */
    public static Binding ofRequest(
            Plan plan,
            DefaultConverters view,
            Locale language,
            KeyFilter reading,
            Sources sources,
            Source likeliest,
            Checks checks,
            Budget budget) {
        Binding binding = new Binding(plan, view, language, reading, likeliest, budget);
        try {
            return budget.run(() -> binding.bindRequest(plan, sources, checks));
        } catch (BudgetExceededException e) {
            return binding.overspent();
        }
    }

    private Binding bindRequest(Plan plan, Sources sources, Checks checks) {
        KeyRouter router = new KeyRouter(reading, view, errors, false);
        SourceRouter request = new SourceRouter(sources, router);
        request.routePaths(root, plan, reading);
        if (router.admit(0)) {
            if (!root.live && !reading.prefix().isEmpty()) {
                value = new Assembler(view, errors, null, null).absent(plan.root());
                return this;
            }
            if (plan.hasFixedNames()) {
                request.routeFixedNames(root);
            }
        }
        if (reading.prefix().isEmpty()) {
            insistOnValue();
        }
        finish(router, null, checks, plan.resolved().isEmpty() ? null : sources);
        return this;
    }

    /** The work was cut short, so the errors so far are neither all nor countable. One for the whole replaces them. */
    private Binding overspent() {
        errors.clear();
        errors.refuse(root, "", root.source, root.budget.refusal(), null);
        return this;
    }

    /** Has the target built though nothing was sent for it, unless it is an {@code Optional}, which can say so. */
    private void insistOnValue() {
        BindingNode fallback = root.fallback;
        boolean noFallback = fallback == null || (!fallback.branch && LeafConverter.isAllBlank(fallback));
        root.branch |= LeafConverter.isAllBlank(root) && noFallback && !root.shape.isOptional();
    }

    private void finish(KeyRouter router, @Nullable Object existing, Checks checks, @Nullable Sources request) {
        if (!router.admit(0)) {
            errors.clear();
            errors.refuse(
                    root,
                    BindingReason.TOO_MANY_KEYS.refuse(view.settings().limits().keys()),
                    null);
            return;
        }
        Changes changes = existing == null ? null : new Changes();
        root.existing = existing != null;
        Assembler assembler = new Assembler(view, errors, changes, request);

        Object made = assembler.assemble(root, existing);
        value = made == BindingNode.ABSENT ? assembler.absent(root.shape) : made;
        if (changes == null) {
            check(checks);
            return;
        }
        boolean kept = false;
        try {
            if (errors.isEmpty()) {
                changes.apply(errors);
            }
            check(checks);
            root.budget.requireNotExceeded();
            kept = errors.isEmpty();
        } finally {
            if (!kept) {
                // Putting things back must not be cut short.
                Budget.UNLIMITED.run(() -> {
                    changes.undo();
                    return this;
                });
            }
        }
    }

    private void check(Checks checks) {
        BindingErrors rejected =
                checks.rules() == null ? null : RuleCheck.run(root, checks.rules(), view, errors.language());
        Validators validators = checks.validators().get();
        if (validators != null) {
            new ConstraintCheck(new ConstraintChecker(validators, errors.language()))
                    .run(root, checks.groups(), errors);
        }
        if (rejected != null) {
            errors.addAll(rejected);
        }
    }

    public BindingErrors errors() {
        return errors;
    }

    /** Gives what was made, which means nothing if there are errors. */
    public @Nullable Object value() {
        return value;
    }

    /** Gives a violation, whose path starts at the bound value, under the client's name for its place. */
    public synchronized InputError locate(ViolationPath violation, String code, String message) {
        return ViolationLocation.of(root).along(violation).error(code, message, violation.value());
    }

    /** Gives the texts that were sent for a name, however the client spelt it. */
    public synchronized List<String> texts(String path) {
        PathReader reader = new PathReader().reset(path, 0);
        if (!reading.prefix().isEmpty()) {
            reader.skip(reading.prefix(), false);
        }
        BindingNode slot = root;
        while (slot != null && reader.hasNext()) {
            slot = slot.liveChild(SegmentSelector.next(slot.shape, reader, false));
        }
        return slot == null ? List.of() : textsOf(slot);
    }

    private static List<String> textsOf(BindingNode slot) {
        BindingNode appended = slot.liveChild(BindingNode.APPEND);
        return Stream.concat(slot.values().stream(), appended == null ? Stream.empty() : appended.values().stream())
                .filter(value -> value instanceof CharSequence || value instanceof Number || value instanceof Boolean)
                .map(Object::toString)
                .toList();
    }
}
