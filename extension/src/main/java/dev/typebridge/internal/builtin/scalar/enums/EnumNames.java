package dev.typebridge.internal.builtin.scalar.enums;

import dev.typebridge.Converter;
import dev.typebridge.internal.builtin.number.Typography;
import dev.typebridge.internal.message.Phrase;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.message.Suggestions;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.FastParser;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a constant by its Java name or its wire name, or by a spelling that differs only in letter case and in what parts the words. */
final class EnumNames implements Converter<String, Enum<?>>, FastParser {

    private static final int MOST_LISTED = 20;

    private final WireNames wire;
    private final List<String> names;
    private final Map<String, Enum<?>> usual = new HashMap<>();
    private final Map<String, List<Enum<?>>> loose;

    EnumNames(WireNames wire) {
        List<Enum<?>> constants = wire.constants();
        this.wire = wire;
        this.names = wire.listed();
        this.loose = constants.stream().collect(Collectors.groupingBy(constant -> key(constant.name())));
        // In a name without letters, such as 1.5, a separator is no matter of style.
        constants.stream()
                .filter(constant -> wire.nameOf(constant).chars().anyMatch(Character::isLetter))
                .collect(Collectors.groupingBy(constant -> key(wire.nameOf(constant))))
                .forEach(loose::putIfAbsent);
        // The spellings of URLs are worked out now, so that reading them is one look-up.
        for (Enum<?> constant : constants) {
            String lower = constant.name().toLowerCase(Locale.ROOT);
            Stream.of(lower, lower.replace('_', '-'))
                    .filter(spelling -> List.of(constant).equals(loose.get(key(spelling))))
                    .forEach(spelling -> usual.put(spelling, constant));
        }
        constants.forEach(constant -> usual.put(wire.nameOf(constant), constant));
        constants.forEach(constant -> usual.put(constant.name(), constant));
    }

    @Override
    public @Nullable Enum<?> readUsual(String text) {
        return text.length() <= LONGEST ? usual.get(text) : null;
    }

    @Override
    public Enum<?> convert(String text) {
        Enum<?> constant = usual.get(text);
        if (constant != null) {
            return constant;
        }
        List<Enum<?>> fitting = loose.getOrDefault(key(text), List.of());
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (!fitting.isEmpty()) {
            throw EnumReason.SEVERAL_FIT.refuse(
                    listed(fitting.stream().map(wire::nameOf).toList()));
        }
        constant = wire.create(text);
        if (constant == null) {
            throw unknown(text);
        }
        return constant;
    }

    private Refusal unknown(String text) {
        if (names.isEmpty()) {
            return EnumReason.NONE_ALLOWED.refuse();
        }
        return EnumReason.NOT_ALLOWED
                .refuse(listed(names))
                .unlessBetter(() -> Suggestions.nearest(text.replace('-', '_').replace(' ', '_'), names)
                        .map(nearest -> EnumReason.NEARLY_ALLOWED.phrase(listed(names), nearest)));
    }

    static Phrase listed(List<String> names) {
        return names.size() <= MOST_LISTED
                ? locale -> String.join(", ", names)
                : EnumReason.AND_MORE.phrase(listed(names.subList(0, MOST_LISTED)), names.size() - MOST_LISTED);
    }

    /**
     * Folds letter case and drops what parts words. A separator stays between digits, where V1_1 is not V11, and at
     * either end, where "-name" asks for something other than NAME.
     */
    private static String key(String spelling) {
        // Loading the normalizer's tables takes longer than all else that an enum needs.
        boolean ascii = spelling.chars().allMatch(c -> c <= '~');
        Budget.charge(ascii ? 0 : Weights.ofNormalizing(spelling.length()));
        String text = (ascii ? spelling : Typography.plain(Normalizer.normalize(spelling, Normalizer.Form.NFC)))
                .toUpperCase(Locale.ROOT);
        StringBuilder key = new StringBuilder(text.length());
        boolean parted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!key.isEmpty() && (c == '_' || c == '-' || c == ' ' || c == '.')) {
                parted = true;
                continue;
            }
            if (parted && Character.isDigit(c) && Character.isDigit(key.charAt(key.length() - 1))) {
                key.append('_');
            }
            key.append(Character.toLowerCase(c));
            parted = false;
        }
        return parted ? key + "_" : key.toString();
    }
}
