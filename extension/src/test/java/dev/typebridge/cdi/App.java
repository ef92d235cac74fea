package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typebridge.Converters;
import dev.typebridge.internal.cdi.TypebridgeExtension;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.inject.spi.DeploymentException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** A test application on Weld SE, with a class loader of its own for its configuration. */
public final class App implements AutoCloseable {

    private final List<Class<?>> beans = new ArrayList<>();
    private final List<Class<?>> alternatives = new ArrayList<>();
    private final Map<String, String> files = new HashMap<>();
    private WeldContainer container;

    private App() {}

    /** Makes beans of the classes and of those nested in them. */
    public static App of(Class<?>... classes) {
        App app = new App();
        for (Class<?> type : classes) {
            app.beans.add(type);
            app.beans.addAll(List.of(type.getDeclaredClasses()));
        }
        return app;
    }

    /** Makes beans of the classes that are nested in another and whose simple names are given, with spaces between. */
    static App ofNested(Class<?> owner, String names) {
        return of(Stream.of(names.split(" +"))
                .map(name -> Stream.of(owner.getDeclaredClasses())
                        .filter(type -> type.getSimpleName().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No class " + name)))
                .toArray(Class<?>[]::new));
    }

    /** Selects those of its beans that are among these alternatives, as {@code beans.xml} does. */
    App selecting(Class<?>... classes) {
        Stream.of(classes).filter(beans::contains).forEach(alternatives::add);
        return this;
    }

    /** Adds lines to the application's MicroProfile Config. */
    public App with(String... properties) {
        return withFile("META-INF/microprofile-config.properties", String.join("\n", properties));
    }

    public App withFile(String name, String content) {
        files.merge(name, content, (before, more) -> before + "\n" + more);
        return this;
    }

    public App start() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(new Resources(before, files));
        try {
            container = new Weld(UUID.randomUUID().toString())
                    .disableDiscovery()
                    .skipShutdownHook()
                    .addExtension(new TypebridgeExtension())
                    .addBeanClasses(beans.toArray(Class<?>[]::new))
                    .selectAlternatives(alternatives.toArray(Class<?>[]::new))
                    .initialize();
        } finally {
            thread.setContextClassLoader(before);
        }
        return this;
    }

    /** Gives the exception of a deployment that must fail. */
    public Throwable failure() {
        Throwable failure = catchThrowable(() -> start().close());
        assertThat(failure).isInstanceOf(DeploymentException.class).hasMessageContaining("Typebridge found");
        return failure;
    }

    /** Gives the numbered problems of a deployment that must fail. */
    public List<String> problems() {
        String report = failure().getMessage();
        return Stream.of(report.split("\n  \\d+\\. ", -1)).skip(1).toList();
    }

    public <T> T get(Class<T> type) {
        return container.select(type).get();
    }

    public <T> T convert(Object value, Class<T> target) {
        return get(Converters.class).convert(value, target);
    }

    public <T> T inRequest(Supplier<T> work) {
        RequestContextController request = get(RequestContextController.class);
        request.activate();
        try {
            return work.get();
        } finally {
            request.deactivate();
        }
    }

    @Override
    public void close() {
        container.close();
    }

    private static final class Resources extends ClassLoader {

        private final Map<String, String> files;

        Resources(ClassLoader parent, Map<String, String> files) {
            super(parent);
            this.files = files;
        }

        @Override
        protected URL findResource(String name) {
            if (!files.containsKey(name)) {
                return null;
            }
            try {
                Path file = Files.createTempFile("typebridge", ".properties");
                file.toFile().deleteOnExit();
                return Files.writeString(file, files.get(name)).toUri().toURL();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        protected Enumeration<URL> findResources(String name) {
            return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
        }
    }
}
