package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converts;
import dev.typebridge.bind.Binder;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionalApisTest {

    record Line(Sku sku, List<Integer> sizes) {}

    @ApplicationScoped
    public static class Program implements Supplier<String> {

        @Converts
        Sku parse(String text) {
            return new Sku(text, "bean");
        }

        @Override
        public String get() {
            try (App app = App.of(Program.class).start()) {
                Binder binder = app.get(Binder.class);
                return binder.bind(Map.of("sku", "A"), Line.class).value().sku().maker() + " "
                        + binder.bind(Map.of("sizes", "1,2,3"), Line.class)
                                .errors()
                                .get(0)
                                .code();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "|microprofile-config-api|jakarta\\.(validation|persistence|ws)"})
    void cdiAloneIsEnoughAndSoAreApisWithoutImplementations(String more) throws Exception {
        System.setProperty("typebridge.limits.items", "2");
        try {
            assertThat(ClassPaths.run(Program.class, ClassPaths.CDI + more)).isEqualTo("bean limit");
        } finally {
            System.clearProperty("typebridge.limits.items");
        }
    }
}
