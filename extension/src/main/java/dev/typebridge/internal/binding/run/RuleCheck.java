package dev.typebridge.internal.binding.run;

import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.engine.DefaultConverters;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Shows each complete object to its {@link BindingValidator}s, the inner ones first. */
final class RuleCheck {

    private final Function<Object, List<BindingValidator<Object>>> rules;
    private final DefaultConverters view;
    private final Locale language;
    private final BindingErrors found;

    private RuleCheck(Function<Object, List<BindingValidator<Object>>> rules, DefaultConverters view, Locale language) {
        this.rules = rules;
        this.view = view;
        this.language = language;
        this.found = new BindingErrors(view, language);
    }

    static BindingErrors run(
            BindingNode root,
            Function<Object, List<BindingValidator<Object>>> rules,
            DefaultConverters view,
            Locale language) {
        RuleCheck check = new RuleCheck(rules, view, language);
        check.visit(root);
        return check.found;
    }

    private void visit(BindingNode slot) {
        slot.madeOf().forEach(this::visit);
        Object value = slot.shape instanceof ObjectShape && slot.isSound() ? slot.made() : null;
        if (value != null) {
            for (BindingValidator<Object> validator : rules.apply(value)) {
                validator.validate(value, new Findings(slot));
            }
        }
    }

    private final class Findings implements BindingValidator.Errors {

        private final BindingNode slot;

        Findings(BindingNode slot) {
            this.slot = slot;
        }

        @Override
        public void reject(String path, String code, String message) {
            if (!found.hasRoom()) {
                found.omit(1);
                return;
            }
            ViolationLocation place = ViolationLocation.of(slot).along(path);
            BindingNode sent = place.slot();
            found.add(place.error(code, view.messages().expand(message, locale()), sent == null ? null : sent.made()));
        }

        @Override
        public Locale locale() {
            return language;
        }
    }
}
