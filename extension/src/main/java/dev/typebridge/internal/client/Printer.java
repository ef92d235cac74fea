package dev.typebridge.internal.client;

import dev.typebridge.ConversionException;
import dev.typebridge.internal.rest.model.Slot;
import jakarta.ws.rs.ProcessingException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the values that an argument is sent as, of which there may be none. */
interface Printer {

    List<Sent> print(@Nullable Object argument);

    /** Makes a failure name its parameter. Jersey would also swallow an IllegalArgumentException, and send the default. */
    default Printer naming(Slot slot) {
        return argument -> {
            try {
                return print(argument);
            } catch (ConversionException | IllegalArgumentException e) {
                String parameter = slot.isNamed() && !slot.isForResolver() ? slot.annotationText() : "@Bind";
                throw new ProcessingException(parameter + " " + slot.type() + " cannot be sent: " + e.getMessage(), e);
            }
        };
    }
}
