package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.Converter;
import dev.typebridge.internal.builtin.time.spelling.Spellings;
import dev.typebridge.internal.text.UsualSpelling;
import org.jspecify.annotations.Nullable;

/** Reads a form that has no pattern, and offers plain ISO text as its usual spelling. */
record IsoFirst(DefaultForm form) implements Converter<String, Object>, UsualSpelling {

    @Override
    public Object convert(String text) {
        return form.read(text);
    }

    @Override
    public @Nullable Object readUsual(String text) {
        // The older types read a day in a zone, which may refuse it.
        return text.isEmpty() || text.length() > LONGEST || form.kind().isLegacy()
                ? null
                : Spellings.fast(form.kind(), text, null);
    }
}
