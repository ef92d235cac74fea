package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.Converter;
import dev.typebridge.internal.builtin.time.spelling.LenientDateTimeParser;
import dev.typebridge.internal.text.FastParser;
import org.jspecify.annotations.Nullable;

/** Reads a form that has no pattern, and offers plain ISO text as its usual spelling. */
record IsoFirst(DefaultForm form) implements Converter<String, Object>, FastParser {

    @Override
    public Object convert(String text) {
        return form.read(text);
    }

    @Override
    public @Nullable Object readUsual(String text) {
        // The older types read a day in a zone, which may refuse it.
        return text.isEmpty() || text.length() > LONGEST || form.kind().isLegacy()
                ? null
                : LenientDateTimeParser.fast(form.kind(), text, null);
    }
}
