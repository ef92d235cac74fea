package dev.typebridge.internal.engine;

import dev.typebridge.format.Formatter;
import java.beans.PropertyEditor;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A property editor as a formatter. An editor holds the value between two calls, so threads take turns. */
final class EditorFormatter implements Formatter<Object> {

    private final PropertyEditor editor;

    EditorFormatter(Object editor) {
        this.editor = (PropertyEditor) editor;
    }

    @Override
    public @Nullable Object parse(String text, Locale locale) {
        synchronized (editor) {
            Object before = editor.getValue();
            try {
                editor.setAsText(text);
                return editor.getValue();
            } finally {
                restore(before);
            }
        }
    }

    @Override
    public String print(Object value, Locale locale) {
        synchronized (editor) {
            Object before = editor.getValue();
            try {
                editor.setValue(value);
                return Objects.requireNonNullElse(editor.getAsText(), "");
            } finally {
                restore(before);
            }
        }
    }

    /** An editor that ignores some text would otherwise answer it with the previous caller's value. */
    private void restore(@Nullable Object before) {
        editor.setValue(before);
    }
}
