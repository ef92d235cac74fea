package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.binding.input.Upload;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part as binding sees it. It is decoded only if its member wants text. */
class PartContent implements Upload {

    final MultipartPart part;
    private final Supplier<String> decoder;
    private @Nullable String text;

    PartContent(MultipartPart part, Supplier<String> decoder) {
        this.part = part;
        this.decoder = decoder;
    }

    @Override
    public final InputStream content() {
        return part.content();
    }

    @Override
    public final String text() {
        if (text == null) {
            text = decoder.get();
        }
        return text;
    }

    @Override
    public final boolean hasFileName() {
        return part.fileName().isPresent();
    }

    @Override
    public final boolean holdsJson() {
        String type = HeaderValue.parse(part.contentType()).main();
        return type.equals(MediaType.APPLICATION_JSON) || type.endsWith("+json");
    }
}
