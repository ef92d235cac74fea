package dev.typebridge.internal.builtin.scalar;

import dev.typebridge.Converter;
import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Commas;
import dev.typebridge.internal.text.ScalarReader;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Reads one character. Text of one character is that character, even if it is a space. */
final class CharacterReader implements Converter<String, Character> {

    private final ScalarReader<Character> padded;

    CharacterReader(Limits limits) {
        this.padded = new ScalarReader<>(limits, Commas.UNKNOWN, CharacterReader::parse);
    }

    @Override
    public @Nullable Character convert(String text) {
        return text.length() == 1 ? Character.valueOf(text.charAt(0)) : padded.convert(text);
    }

    private static Character parse(String text) {
        Budget.charge(Weights.ofNormalizing(text.length()));
        // Some systems send an accented letter as the letter followed by its accent.
        String composed = text.length() == 1 ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        if (composed.length() == 1) {
            return composed.charAt(0);
        }
        boolean single = composed.codePointCount(0, composed.length()) == 1;
        throw (single ? ScalarReason.WIDE_CHARACTER : ScalarReason.NOT_ONE_CHARACTER).refuse();
    }
}
