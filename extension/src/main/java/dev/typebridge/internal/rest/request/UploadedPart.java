package dev.typebridge.internal.rest.request;

import dev.typebridge.internal.binding.input.Upload;
import jakarta.ws.rs.core.AbstractMultivaluedMap;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file of a multipart form, as an application receives it. Its content can be read many times. */
final class UploadedPart extends PartContent implements EntityPart {

    private final @Nullable Providers providers;

    private UploadedPart(MultipartPart part, Supplier<String> decoder, @Nullable Providers providers) {
        super(part, decoder);
        this.providers = providers;
    }

    /** Returns an interface of ours, so that a caller loads on a runtime that has no {@code EntityPart}. */
    static Upload of(MultipartPart part, Supplier<String> decoder, @Nullable Providers providers) {
        return new UploadedPart(part, decoder, providers);
    }

    @Override
    public String getName() {
        return part.name();
    }

    @Override
    public Optional<String> getFileName() {
        return part.fileName();
    }

    @Override
    public InputStream getContent() {
        return part.content();
    }

    @Override
    public <T> T getContent(Class<T> type) throws IOException {
        return read(type, type);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T getContent(GenericType<T> type) throws IOException {
        return read((Class<T>) type.getRawType(), type.getType());
    }

    private <T> T read(Class<T> raw, Type generic) throws IOException {
        Annotation[] none = {};
        MessageBodyReader<T> reader =
                providers == null ? null : providers.getMessageBodyReader(raw, generic, none, getMediaType());
        if (reader == null) {
            throw new IllegalArgumentException("No MessageBodyReader reads this part as " + generic.getTypeName());
        }
        return reader.readFrom(raw, generic, none, getMediaType(), getHeaders(), getContent());
    }

    @Override
    public MultivaluedMap<String, String> getHeaders() {
        Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        part.headers().forEach((name, values) -> copy.put(name, List.copyOf(values)));
        return new AbstractMultivaluedMap<>(Collections.unmodifiableMap(copy)) {};
    }

    @Override
    public MediaType getMediaType() {
        try {
            return MediaType.valueOf(part.contentType());
        } catch (IllegalArgumentException malformed) {
            return MediaType.APPLICATION_OCTET_STREAM_TYPE;
        }
    }
}
