package dev.typebridge.config;

import dev.typebridge.cdi.App;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Deploys a bean with the lines of a table. One in capitals is an environment variable, which outranks the file. */
final class Configured {

    private static final String VARIABLES = "test-environment.properties";

    private Configured() {}

    /** SmallRye's own source, with an environment that the test chooses. */
    @SuppressWarnings("serial")
    public static class Environment extends io.smallrye.config.EnvConfigSource {

        public Environment() throws IOException {
            super(variables(), 301);
        }

        private static Map<String, String> variables() throws IOException {
            Properties lines = new Properties();
            try (InputStream in = Thread.currentThread().getContextClassLoader().getResourceAsStream(VARIABLES)) {
                lines.load(in);
            }
            return lines.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, lines::getProperty));
        }
    }

    /** The lines are separated by {@code &}, and their backslashes are meant as they stand. */
    static App app(Class<?> bean, String lines) {
        App app = App.of(bean)
                .withFile("META-INF/services/" + ConfigSource.class.getName(), Environment.class.getName())
                .withFile(VARIABLES, "");
        for (String line : lines.replace("\\", "\\\\").split(" & ", -1)) {
            app = line.matches("[A-Z0-9_]+=.*") ? app.withFile(VARIABLES, line) : app.with(line);
        }
        return app;
    }
}
