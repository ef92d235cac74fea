package dev.typebridge.internal.builtin.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WithoutJavaSqlTest {

    @Test
    void datesConvertWhereJavaSqlIsAbsent() throws Exception {
        URL[] path = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(WithoutJavaSqlTest::url)
                .toArray(URL[]::new);
        List<String> askedFor = new ArrayList<>();
        // The boot loader has java.base, but not java.sql.
        try (URLClassLoader loader = new URLClassLoader(path, null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                askedFor.add(name);
                return super.findClass(name);
            }
        }) {
            Supplier<?> use = (Supplier<?>)
                    loader.loadClass(Use.class.getName()).getConstructor().newInstance();

            assertThat(use.get()).isEqualTo("2024-02-01");
        }
        assertThat(askedFor).contains(TimeFamily.class.getName()).noneMatch(name -> name.startsWith("java.sql."));
    }

    private static URL url(String entry) {
        try {
            return Path.of(entry).toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static final class Use implements Supplier<String> {

        @Override
        public String get() {
            Converters converters = Converters.defaults();
            Calendar calendar = converters.convert(converters.convert("1 Feb 2024", Date.class), Calendar.class);
            return converters.convert(converters.convert(calendar, LocalDate.class), String.class);
        }
    }
}
