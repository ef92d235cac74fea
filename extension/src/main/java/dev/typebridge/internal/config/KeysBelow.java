package dev.typebridge.internal.config;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.internal.binding.input.BindingReason;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.plan.ObjectShape;
import dev.typebridge.internal.binding.plan.Shape;
import dev.typebridge.internal.message.Code;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The keys below a prefix, under the names that the binder knows, and the way back from those to the keys. */
final class KeysBelow {

    /** Stands for the prefix, which need not be a path that the binder could read. */
    private static final String ROOT = "setting";

    private final KeySearch search;
    private final List<ConfiguredValue> found;
    private final boolean isSet;

    KeysBelow(String prefix, Shape root, ConfigValues config, ValueTexts texts) {
        this.search = new KeySearch(config, texts);
        List<ConfiguredValue> set = search.find(root, ROOT, List.of(prefix), List.of());
        this.isSet = !set.isEmpty();
        this.found = !isSet && root instanceof ObjectShape object && !root.isOptional()
                ? new SettingDefaults(texts).add(object, ROOT, set)
                : set;
    }

    boolean isSet() {
        return isSet;
    }

    Set<String> doubts() {
        return search.doubts;
    }

    /** Gives all that is configured, any of which a rule about the whole may quote. */
    String text() {
        return textBelow(ROOT);
    }

    /** Gives the value, unless there are faults. */
    Optional<Object> bind(Binder binder, TypeRef<?> type, List<InputError> faults) {
        Map<String, Object> values = new LinkedHashMap<>();
        List<String> refused = new ArrayList<>();
        for (ConfiguredValue finding : found) {
            if (finding.value() instanceof InputError fault) {
                faults.add(fault);
                refused.add(finding.name());
            } else if (finding.value().equals(ConfiguredValue.EMPTIED)) {
                // The marker by which a form says that nothing is selected.
                values.put("_" + finding.name(), "");
            } else {
                values.put(finding.name(), finding.value());
            }
        }
        BindingResult<?> result = binder.withPrefix(ROOT).bind(values, type);
        for (FieldError error : result.errors()) {
            // What the binder says of a value that it was not given would mislead.
            if (refused.stream()
                    .noneMatch(name -> Keys.isAtOrBelow(error.path(), name) || Keys.isBelow(name, error.path()))) {
                faults.add(faultOf(error));
            }
        }
        return result.hasErrors() || !refused.isEmpty() ? Optional.empty() : Optional.of(result.value());
    }

    private InputError faultOf(FieldError error) {
        String path = error.path();
        String name = search.keys.keySet().stream()
                .filter(known -> Keys.isAtOrBelow(path, known))
                .max(Comparator.comparingInt(String::length))
                .orElse(ROOT);
        String key = Objects.requireNonNull(search.keys.get(name));
        if (error.message().equals(BindingReason.SAME_KEY.phrase().in(Locale.ENGLISH))) {
            return SettingErrors.of(key, Code.AMBIGUOUS, "means the same entry as another key; keep one");
        }
        String rest = path.startsWith(name) ? path.substring(name.length()) : "";
        InputError fault = SettingErrors.within(key, rest, error.code(), error.message(), textBelow(name));
        fault = SettingErrors.hiding(fault, error.rejectedValue());
        // A rule about an object may blame one member and quote another.
        for (ConfiguredValue finding : found) {
            fault = SettingErrors.hiding(fault, finding.text());
        }
        return fault;
    }

    private String textBelow(String name) {
        return found.stream()
                .filter(finding -> Keys.isAtOrBelow(finding.name(), name))
                .map(ConfiguredValue::text)
                .collect(Collectors.joining(" "));
    }
}
