package dev.typebridge.bind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BareJdkBindingTest {

    /** Runs in a class loader that has the library and the JDK, and no Jakarta API. */
    public static final class Program implements Supplier<String> {

        record Line(int qty, Optional<LocalDate> day) {}

        record Order(List<Line> lines, Map<String, List<String>> notes) {}

        @Override
        public String get() {
            Binder binder = Binder.of(Converters.defaults()).withValidator(Line.class, (line, errors) -> {});
            Order order = binder.bind(Map.of("lines[3].qty", "2", "notes.a", "b"), Order.class)
                    .value();
            return binder.flatten(order) + " "
                    + binder.bind(Map.of("qty", "x"), Line.class)
                            .errors()
                            .get(0)
                            .code() + " "
                    + Storage.of(Map.of("qty", 1)).as(Line.class).qty();
        }
    }

    @Test
    void bindingNeedsNoJakartaApiAndNoValidationProvider() throws Exception {
        URL[] path = Stream.of(Binder.class, Program.class, io.leangen.geantyref.TypeToken.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);

        try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Supplier<?> program = (Supplier<?>)
                    bare.loadClass(Program.class.getName()).getConstructor().newInstance();

            assertThat(program.get()).isEqualTo("{lines[0].qty=2, notes[a][0]=b} invalid 1");
        }
    }
}
