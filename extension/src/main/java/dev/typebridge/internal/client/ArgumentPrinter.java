package dev.typebridge.internal.client;

import dev.typebridge.ConversionException;
import dev.typebridge.internal.rest.model.ParamSpec;
import jakarta.ws.rs.ProcessingException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the values that an argument is sent as, of which there may be none. */
interface ArgumentPrinter {

    List<SentValue> print(@Nullable Object argument);

    /** Makes a failure name its parameter. Jersey would also swallow an IllegalArgumentException, and send the default. */
    default ArgumentPrinter naming(ParamSpec spec) {
        return argument -> {
            try {
                return print(argument);
            } catch (ConversionException | IllegalArgumentException e) {
                String parameter = spec.isNamed() && !spec.isForResolver() ? spec.annotationText() : "@Bind";
                throw new ProcessingException(parameter + " " + spec.type() + " cannot be sent: " + e.getMessage(), e);
            }
        };
    }
}
