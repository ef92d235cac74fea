package dev.typebridge.internal.rest.request;

import dev.typebridge.TypeRef;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs reader interceptors around a read of the body that Typebridge makes, as the runtime does around its own. */
public final class InterceptorChain implements ReaderInterceptorContext {

    /** Makes the entity from what the interceptors have left in the chain. */
    public interface EntityReader {
        @Nullable
        Object read(InterceptorChain chain) throws IOException;
    }

    private final List<ReaderInterceptor> interceptors;
    private final ContainerRequestContext request;
    private final EntityReader reader;
    private int next;
    private Class<?> type;
    private Type genericType;
    private Annotation[] annotations;
    private InputStream stream;
    private @Nullable MediaType mediaType;

    public InterceptorChain(
            List<ReaderInterceptor> interceptors,
            ContainerRequestContext request,
            TypeRef<?> entity,
            InputStream stream,
            EntityReader reader) {
        this.interceptors = interceptors;
        this.request = request;
        this.reader = reader;
        this.type = entity.rawType();
        this.genericType = entity.type();
        this.annotations = entity.annotations().toArray(Annotation[]::new);
        this.stream = stream;
    }

    @Override
    public @Nullable Object proceed() throws IOException {
        return next < interceptors.size() ? interceptors.get(next++).aroundReadFrom(this) : reader.read(this);
    }

    /** Gives {@link #getMediaType} without ever failing. */
    public HeaderValue contentType() {
        return mediaType == null ? HeaderValue.contentTypeOf(request) : HeaderValue.parse(mediaType.toString());
    }

    @Override
    public MediaType getMediaType() {
        return mediaType == null ? request.getMediaType() : mediaType;
    }

    @Override
    public void setMediaType(MediaType replacement) {
        mediaType = replacement;
    }

    @Override
    public InputStream getInputStream() {
        return stream;
    }

    @Override
    public void setInputStream(InputStream replacement) {
        stream = replacement;
    }

    @Override
    public MultivaluedMap<String, String> getHeaders() {
        return request.getHeaders();
    }

    @Override
    public @Nullable Object getProperty(String name) {
        return request.getProperty(name);
    }

    @Override
    public Collection<String> getPropertyNames() {
        return request.getPropertyNames();
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        request.setProperty(name, value);
    }

    @Override
    public void removeProperty(String name) {
        request.removeProperty(name);
    }

    @Override
    public Annotation[] getAnnotations() {
        return annotations;
    }

    @Override
    public void setAnnotations(Annotation[] replacement) {
        annotations = Objects.requireNonNull(replacement, "annotations");
    }

    @Override
    public Class<?> getType() {
        return type;
    }

    @Override
    public void setType(Class<?> replacement) {
        type = replacement;
    }

    @Override
    public Type getGenericType() {
        return genericType;
    }

    @Override
    public void setGenericType(Type replacement) {
        genericType = replacement;
    }
}
