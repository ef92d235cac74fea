package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.internal.application.CurrentServices;
import dev.typebridge.internal.rest.check.DisabledBridgeCheck;
import dev.typebridge.internal.type.Once;
import dev.typebridge.internal.type.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Leads from the providers that Quarkus must find at build time to those that the feature makes when the application
 * starts. Other runtimes find the same classes by scanning, and there they do nothing.
 */
public final class QuarkusRelay {

    private static final boolean IN_QUARKUS =
            Types.isPresent("org.jboss.resteasy.reactive.server.core.CurrentRequestManager");

    private final List<Object> providers = new CopyOnWriteArrayList<>();

    static QuarkusRelay current() {
        return CurrentServices.get().shared(QuarkusRelay.class, QuarkusRelay::new);
    }

    void add(Object provider) {
        providers.add(provider);
    }

    private static <T> Stream<T> providers(Class<T> contract) {
        return IN_QUARKUS
                ? current().providers.stream().filter(contract::isInstance).map(contract::cast)
                : Stream.empty();
    }

    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    @Priority(1_000_000)
    public static class Converters implements ParamConverterProvider {
        @Override
        public <T> @Nullable ParamConverter<T> getConverter(Class<T> raw, Type generic, Annotation[] annotations) {
            return providers(ParamConverterProvider.class)
                    .map(provider -> provider.getConverter(raw, generic, annotations))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
    }

    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    public static class Methods implements DynamicFeature {
        @Override
        public void configure(ResourceInfo resource, FeatureContext context) {
            if (IN_QUARKUS && !CurrentServices.get().converters().settings().restEnabled()) {
                DisabledBridgeCheck.of(CurrentServices.get()).configure(resource, context);
            }
            providers(DynamicFeature.class).forEach(feature -> feature.configure(resource, context));
        }
    }

    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    @Consumes(MediaType.WILDCARD)
    public static class Reader implements MessageBodyReader<Object> {

        @SuppressWarnings("rawtypes")
        private final Once<List<MessageBodyReader>> readers =
                new Once<>(() -> providers(MessageBodyReader.class).toList());

        private Optional<?> readerFor(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
            for (MessageBodyReader<?> reader : readers.get()) {
                if (reader.isReadable(type, generic, annotations, mediaType)) {
                    return Optional.of(reader);
                }
            }
            return Optional.empty();
        }

        @Override
        public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
            return readerFor(type, generic, annotations, mediaType).isPresent();
        }

        @Override
        @SuppressWarnings("unchecked")
        public Object readFrom(
                Class<Object> type,
                Type generic,
                Annotation[] annotations,
                MediaType mediaType,
                MultivaluedMap<String, String> headers,
                InputStream stream)
                throws IOException {
            return ((MessageBodyReader<Object>)
                            readerFor(type, generic, annotations, mediaType).orElseThrow())
                    .readFrom(type, generic, annotations, mediaType, headers, stream);
        }
    }
}
