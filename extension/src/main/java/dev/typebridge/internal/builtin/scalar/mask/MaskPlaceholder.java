package dev.typebridge.internal.builtin.scalar.mask;

import dev.typebridge.internal.builtin.number.Typography;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** What one of a mask's placeholders takes. */
enum MaskPlaceholder {
    DIGIT('#', "1234567890"),
    LETTER('?', "ABCDEFGHJK"),
    UPPER('U', "ABCDEFGHJK"),
    LOWER('L', "abcdefghjk"),
    LETTER_OR_DIGIT('A', "A1B2C3D4E5"),
    HEXADECIMAL('H', "1A2B3C4D5E"),
    ANYTHING('*', "x");

    static final int REFUSED = -1;

    private final char symbol;
    private final String samples;

    MaskPlaceholder(char symbol, String samples) {
        this.symbol = symbol;
        this.samples = samples;
    }

    static Optional<MaskPlaceholder> of(int symbol) {
        return Stream.of(values()).filter(slot -> slot.symbol == symbol).findFirst();
    }

    /** Gives the character as the value holds it, or {@link #REFUSED}. */
    int take(int typed) {
        int c = Typography.plain(typed);
        return switch (this) {
            case DIGIT -> Character.isDigit(c) ? c : REFUSED;
            case LETTER -> Character.isLetter(c) ? c : REFUSED;
            case UPPER -> Character.isLetter(c) ? Character.toUpperCase(c) : REFUSED;
            case LOWER -> Character.isLetter(c) ? Character.toLowerCase(c) : REFUSED;
            case LETTER_OR_DIGIT -> Character.isLetterOrDigit(c) ? c : REFUSED;
            case HEXADECIMAL -> HexFormat.isHexDigit(c) ? Character.toUpperCase(c) : REFUSED;
            case ANYTHING -> typed;
        };
    }

    char sample(int index) {
        return samples.charAt(index % samples.length());
    }
}
