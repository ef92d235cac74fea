package dev.typebridge.internal.config;

import dev.typebridge.internal.settings.MemberNaming;
import java.util.Locale;
import java.util.regex.Pattern;

/** The spellings of a key. */
final class Keys {

    private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]*+");
    private static final Pattern SIGN = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern NOT_IN_A_VARIABLE = Pattern.compile("[^A-Za-z0-9]");

    private Keys() {}

    static boolean isVariable(String name) {
        return VARIABLE.matcher(name).matches();
    }

    /** Gives the environment variable that answers for a key. */
    static String variableOf(String key) {
        return NOT_IN_A_VARIABLE.matcher(key).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    /** Gives what all spellings share: the letters and digits, in one case. */
    static String bare(String key) {
        return SIGN.matcher(key).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Writes {@code maxRetries} as {@code max-retries}. */
    static String dashed(String member) {
        return MemberNaming.KEBAB.spell(member);
    }

    static boolean isBelow(String key, String prefix) {
        return key.length() > prefix.length()
                && key.startsWith(prefix)
                && (key.charAt(prefix.length()) == '.' || key.charAt(prefix.length()) == '[');
    }

    static boolean isAtOrBelow(String key, String prefix) {
        return key.equals(prefix) || isBelow(key, prefix);
    }
}
