package dev.typebridge.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converts;
import dev.typebridge.Setting;
import dev.typebridge.cdi.App;
import dev.typebridge.cdi.Sku;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.spi.Converter;
import org.junit.jupiter.api.Test;

@SuppressWarnings("serial")
class MicroProfileConvertersTest {

    public static class Ordinary implements Converter<Sku> {
        @Override
        public Sku convert(String text) {
            return new Sku(text, "ordinary");
        }
    }

    @Priority(200)
    public static class Preferred implements Converter<Sku> {
        @Override
        public Sku convert(String text) {
            if (text.equals("?")) {
                throw new IllegalArgumentException(text);
            }
            return new Sku(text, "preferred");
        }
    }

    public static class Hex implements Converter<Short> {
        @Override
        public Short convert(String text) {
            return Short.valueOf(text, 16);
        }
    }

    public static class Octal implements Converter<Long> {
        @Override
        public Long convert(String text) {
            return Long.valueOf(text, 8);
        }
    }

    record Masks(
            OptionalLong mode,
            short one,
            List<Short> many,
            @DefaultValue("20") short unset) {}

    static class Client {
        @Inject
        @Setting(value = "mask", defaultValue = "10")
        short mask;

        @Inject
        @Setting("masks")
        Masks masks;
    }

    static class Bean {
        @Converts
        Sku parse(String text) {
            return new Sku(text, "bean");
        }
    }

    private static App start(Class<?> bean) {
        return App.of(bean)
                .with("masks.mode=17", "masks.one=ff", "masks.many=10,11")
                .withFile(
                        "META-INF/services/" + Converter.class.getName(),
                        Stream.of(Ordinary.class, Preferred.class, Hex.class, Octal.class)
                                .map(Class::getName)
                                .collect(Collectors.joining("\n")))
                .start();
    }

    @Test
    void theServiceWithTheHighestPriorityConverts() {
        try (App app = start(Client.class)) {
            assertThat(app.convert("A,B", Sku[].class))
                    .extracting(Sku::maker)
                    .containsExactly("preferred", "preferred");
            assertThat(app.convert(" ", Sku.class)).isNull();
            assertThatThrownBy(() -> app.convert("?", Sku.class)).isInstanceOf(ConversionException.class);
        }
    }

    @Test
    void aServiceForABuiltInTypeAppliesOnlyToSettings() {
        try (App app = start(Client.class)) {
            assertThat(app.get(Client.class).mask).isEqualTo((short) 16);
            assertThat(app.get(Client.class).masks)
                    .hasToString("Masks[mode=OptionalLong[15], one=255, many=[16, 17], unset=32]");
            assertThat(app.convert("10", short.class)).isEqualTo((short) 10);
        }
    }

    @Test
    void aBeanWinsOverAService() {
        try (App app = start(Bean.class)) {
            assertThat(app.convert("A", Sku.class).maker()).isEqualTo("bean");
        }
    }
}
