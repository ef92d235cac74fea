package dev.typebridge.internal.settings;

import java.util.Locale;
import java.util.regex.Pattern;

/** How the names of members are spelt for clients. */
public enum MemberNaming {
    JAVA(""),
    SNAKE("_"),
    KEBAB("-");

    private static final Pattern HUMP = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private final String separator;

    MemberNaming(String separator) {
        this.separator = separator;
    }

    public String spell(String javaName) {
        return this == JAVA
                ? javaName
                : HUMP.matcher(javaName).replaceAll(separator).toLowerCase(Locale.ROOT);
    }
}
