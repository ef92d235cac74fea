package dev.typebridge.internal.builtin.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conversions that exist only when the builder allows them. */
class SwitchedOnTest {

    private static final AtomicBoolean INITIALIZED = new AtomicBoolean();
    private static final Converters CONVERTERS =
            Converters.builder().allowClassNames().allowClasspathResources().build();

    static final class Loud {
        static {
            INITIALIZED.set(true);
        }

        private Loud() {}
    }

    @ParameterizedTest
    @ValueSource(classes = {String.class, int.class, long[][].class, Map.Entry.class, Map.Entry[].class})
    void aClassIsReadFromItsPrintedAndItsCanonicalName(Class<?> type) {
        assertThat(CONVERTERS.convert(CONVERTERS.convert(type, String.class), Class.class))
                .isEqualTo(type);
        assertThat(CONVERTERS.convert(type.getCanonicalName(), Class.class)).isEqualTo(type);
    }

    @Test
    void aClassIsNotInitialized() {
        assertThat(CONVERTERS.convert(Loud.class.getName(), Class.class)).isEqualTo(Loud.class);
        assertThat(INITIALIZED).isFalse();
    }

    @Test
    void aClassMustLieWithinTheDeclaredBounds() {
        TypeRef<Class<? extends Number>> below = new TypeRef<>() {};
        TypeRef<Class<? super Integer>> above = new TypeRef<>() {};

        assertThat(CONVERTERS.convert("java.lang.Long", below)).isEqualTo(Long.class);
        assertThat(CONVERTERS.tryConvert("java.lang.String", below)).isEmpty();
        assertThat(CONVERTERS.tryConvert("no.such.Type", below)).isEmpty();
        assertThat(CONVERTERS.convert("java.lang.Number", above)).isEqualTo(Number.class);
        assertThat(CONVERTERS.tryConvert("java.lang.Long", above)).isEmpty();
    }

    @Test
    void aResourceIsOpenedAsBytesOrAsText() throws IOException {
        try (InputStream bytes = CONVERTERS.convert("classpath:text/scalars.tsv", InputStream.class);
                BufferedReader text =
                        new BufferedReader(CONVERTERS.convert("classpath:/text/scalars.tsv", Reader.class))) {
            assertThat(bytes.read()).isEqualTo('#');
            assertThat(text.readLine()).startsWith("# Single values");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "classpath:text/absent.tsv, not-found",
        "classpath:text, not-found",
        "classpath:org/junit/jupiter/api, not-found",
        "classpath:, invalid",
        "classpath:text/../text/scalars.tsv, invalid",
        "classpath:text/%2e%2e/text/scalars.tsv, invalid",
        "text/scalars.tsv, invalid",
        "file:pom.xml, invalid"
    })
    void anythingButAFileOnTheClassPathIsRefused(String location, String code) {
        assertThatExceptionOfType(ConversionException.class)
                .isThrownBy(() -> CONVERTERS.convert(location, InputStream.class))
                .extracting(ConversionException::code)
                .isEqualTo(code);
    }

    @Test
    void bothAreOffByDefault() {
        assertThat(Stream.of(Class.class, InputStream.class, Reader.class))
                .noneMatch(type -> Converters.defaults().canConvert(String.class, type));
    }
}
