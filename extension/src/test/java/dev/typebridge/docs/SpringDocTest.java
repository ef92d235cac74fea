package dev.typebridge.docs;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The examples of docs/spring.md. */
class SpringDocTest {

    private final Converters converters = Converters.defaults();

    @Test
    void aTypeRefTakesThePlaceOfATypeDescriptor() {
        List<Long> ids = converters.convert("1,2", new TypeRef<List<Long>>() {});

        assertThat(ids).containsExactly(1L, 2L);
    }

    @Test
    void aPairIsResolvedOnce() {
        Converter<String, UUID> uuids = converters.converter(TypeRef.of(String.class), TypeRef.of(UUID.class));

        assertThat(uuids.convert("00000000-0000-0001-0000-000000000002")).isEqualTo(new UUID(1, 2));
    }

    @Test
    void whatWouldBeLostIsRefused() {
        assertThat(refusalOf(() -> converters.convert(3.99, Integer.class)).code())
                .isEqualTo("lossy");
        assertThat(refusalOf(() -> converters.convert(List.of(1, 2), Integer.class))
                        .code())
                .isEqualTo("lossy");
        assertThat(refusalOf(() -> converters.convert(Map.of("1", "a", "01", "b"), new TypeRef<Map<Long, String>>() {}))
                        .code())
                .isEqualTo("lossy");
    }
}
