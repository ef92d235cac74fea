package dev.typebridge.internal.runtime.jersey;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.rest.BridgeContext;
import dev.typebridge.internal.rest.ParameterConverters;
import dev.typebridge.internal.rest.model.ConverterRequest;
import dev.typebridge.internal.rest.model.ParamSpec;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Jersey asks no converter for the elements of an array of primitives, so a bad one would get a bare 404. */
@Priority(ParameterConverters.LAST)
public final class JerseyConverters extends ParameterConverters implements ParamConverterProvider {

    JerseyConverters(BridgeContext bridge) {
        super(bridge);
    }

    @Override
    protected Optional<ParamConverter<?>> converterFor(ConverterRequest converterRequest) {
        ParamSpec spec = converterRequest.spec();
        Optional<ParamConverter<?>> plain = super.converterFor(converterRequest);
        if (plain.isPresent() || spec.type().rawType() != byte[].class) {
            return plain;
        }
        TypeRef<?> boxed = TypeRef.of(Byte[].class).withAnnotations(spec.type().annotations());
        return super.converterFor(new ConverterRequest(spec.withType(boxed))).map(BytesConverter::new);
    }

    /** Each value is one byte, as it is without the jar. */
    @ParamConverter.Lazy
    private record BytesConverter(ParamConverter<?> boxed) implements ParamConverter<byte[]> {

        @Override
        public byte[] fromString(@Nullable String text) {
            Byte[] values = (Byte[]) boxed.fromString(text);
            byte[] bytes = new byte[values == null ? 0 : values.length];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = values[i];
            }
            return bytes;
        }

        @Override
        public String toString(byte[] value) {
            return IntStream.range(0, value.length)
                    .mapToObj(index -> String.valueOf(value[index]))
                    .collect(Collectors.joining(","));
        }
    }
}
