package dev.typebridge.internal.builtin.time.form;

import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.text.Commas;

/** One way to write the values of a kind. */
interface Form {

    /** Reads text that is not blank and has no space around it. */
    Object read(String text);

    String print(Object value);

    /** Refuses text that has another form, and shows this one. */
    Refusal mismatch();

    default Commas commas() {
        return Commas.SEPARATE;
    }
}
