package dev.typebridge.format;

import java.text.ParseException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

record MatchingFormatter<T>(Pattern regex, Formatter<T> delegate) implements Formatter<T> {

    @Override
    public @Nullable T parse(String text, Locale locale) throws ParseException {
        if (!matches(text)) {
            throw new ParseException("The text does not match " + regex, 0);
        }
        return delegate.parse(text, locale);
    }

    private boolean matches(String text) {
        try {
            return regex.matcher(text).matches();
        } catch (StackOverflowError tooLong) {
            // The JDK matches a repeated group by recursion, so long text can exhaust the stack.
            return false;
        }
    }

    @Override
    public String print(T value, Locale locale) {
        return delegate.print(value, locale);
    }
}
