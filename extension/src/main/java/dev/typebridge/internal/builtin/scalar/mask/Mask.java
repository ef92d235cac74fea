package dev.typebridge.internal.builtin.scalar.mask;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.builtin.number.Typography;
import dev.typebridge.internal.text.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled mask, which takes a value out of text and puts one into it. */
final class Mask {

    /** A placeholder, or else a character that stands for itself. */
    private record Part(@Nullable MaskPlaceholder slot, int literal) {}

    private final List<Part> parts;
    private final List<List<Part>> spellings;
    private final String example;

    Mask(String mask) {
        this.parts = parts(mask);
        List<Part> slots = parts.stream().filter(part -> part.slot() != null).toList();
        if (slots.isEmpty()) {
            throw new DeclarationException(
                    "@MaskFormat(\"" + mask + "\") has no place for a value. Write # for a digit,"
                            + " ? for a letter (U or L to set its case), A for either, H for a hexadecimal digit or * for anything.");
        }
        // Punctuation may be left out only where it cannot be taken for a part of the value.
        boolean distinct = parts.stream()
                .allMatch(part -> part.slot() == null
                        ? !Character.isLetterOrDigit(part.literal())
                        : part.slot() != MaskPlaceholder.ANYTHING);
        List<Part> unspaced =
                parts.stream().filter(part -> part.literal() != ' ').toList();
        this.spellings = distinct ? List.of(parts, unspaced, slots) : List.of(parts);

        StringBuilder sample = new StringBuilder();
        slots.forEach(part -> sample.append(Objects.requireNonNull(part.slot()).sample(sample.length())));
        this.example = Objects.requireNonNull(fill(sample.toString()));
    }

    private static List<Part> parts(String mask) {
        List<Part> parts = new ArrayList<>();
        int[] symbols = mask.codePoints().toArray();
        for (int i = 0; i < symbols.length; i++) {
            MaskPlaceholder slot = MaskPlaceholder.of(symbols[i]).orElse(null);
            if (symbols[i] == '\'' && ++i == symbols.length) {
                throw new DeclarationException("@MaskFormat(\"" + mask + "\") ends in an apostrophe, which escapes the"
                        + " character after it. Remove it, or write two for a literal one.");
            }
            parts.add(new Part(slot, symbols[i]));
        }
        return List.copyOf(parts);
    }

    /** Takes the value out of text, or refuses. */
    String read(String text) {
        // White space around the text is the value's own if the mask has a place for it.
        String value = extract(text, parts);
        for (int i = 0; value == null && i < spellings.size(); i++) {
            value = extract(Whitespace.strip(text), spellings.get(i));
        }
        return orRefuse(value);
    }

    String print(String value) {
        return value.isEmpty() ? "" : orRefuse(fill(value));
    }

    private String orRefuse(@Nullable String result) {
        if (result == null) {
            throw MaskReason.MISMATCH.refuse(example);
        }
        return result;
    }

    private static @Nullable String extract(String text, List<Part> spelling) {
        StringBuilder value = new StringBuilder(spelling.size());
        int at = 0;
        for (Part part : spelling) {
            if (at == text.length()) {
                return null;
            }
            int typed = text.codePointAt(at);
            at += Character.charCount(typed);
            MaskPlaceholder slot = part.slot();
            if (slot == null ? fold(typed) != fold(part.literal()) : !append(value, slot.take(typed))) {
                return null;
            }
        }
        return at == text.length() ? value.toString() : null;
    }

    private @Nullable String fill(String value) {
        StringBuilder text = new StringBuilder(parts.size());
        int at = 0;
        for (Part part : parts) {
            MaskPlaceholder slot = part.slot();
            if (slot == null) {
                text.appendCodePoint(part.literal());
            } else if (at < value.length() && append(text, slot.take(value.codePointAt(at)))) {
                at = value.offsetByCodePoints(at, 1);
            } else {
                return null;
            }
        }
        return at == value.length() ? text.toString() : null;
    }

    private static boolean append(StringBuilder text, int taken) {
        if (taken != MaskPlaceholder.REFUSED) {
            text.appendCodePoint(taken);
        }
        return taken != MaskPlaceholder.REFUSED;
    }

    private static int fold(int c) {
        return Character.toUpperCase(Typography.plain(c));
    }
}
