package dev.typebridge.internal.builtin.time.scan;

import dev.typebridge.internal.settings.Budget;
import dev.typebridge.internal.settings.Weights;
import dev.typebridge.internal.text.Whitespace;
import java.text.Normalizer;

/**
 * Evens out the differences of spelling that never change a date: letter case, accents, the script of digits, full-width
 * forms, kinds of dash, kinds and runs of white space, and invisible marks. Grammars and names are matched in this form.
 */
public final class Folding {

    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    private Folding() {}

    public static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            // Digits and the punctuation between them are folded as they are.
            if (text.charAt(i) <= ' ' || text.charAt(i) >= 'A') {
                return rewrite(text);
            }
        }
        return text;
    }

    private static String rewrite(String text) {
        boolean ascii = true;
        for (int i = 0; ascii && i < text.length(); i++) {
            ascii = text.charAt(i) < 0x80;
        }
        Budget.charge(ascii ? 0 : Weights.ofNormalizing(text.length()));
        String decomposed = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
        StringBuilder folded = new StringBuilder(decomposed.length());
        for (int i = 0; i < decomposed.length(); ) {
            int c = decomposed.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isBmpCodePoint(c) && Whitespace.is((char) c)) {
                if (folded.isEmpty() || folded.charAt(folded.length() - 1) != ' ') {
                    folded.append(' ');
                }
            } else if (ascii || !isMark(c)) {
                folded.appendCodePoint(Character.toLowerCase(ascii ? c : plain(c)));
            }
        }
        return ascii ? folded.toString() : Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    private static boolean isMark(int c) {
        return (c >= 0x300 && c <= 0x36F) || Character.getType(c) == Character.FORMAT;
    }

    private static int plain(int c) {
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        if (c >= '！' && c <= '～') {
            return c - FULL_WIDTH_SHIFT;
        }
        return c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : Character.toUpperCase(c);
    }
}
