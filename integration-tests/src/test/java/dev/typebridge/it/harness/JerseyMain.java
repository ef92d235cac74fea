package dev.typebridge.it.harness;

import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ext.Provider;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.jboss.weld.environment.se.Weld;

/** Serves the application in a directory as a servlet container would: by its own list of classes, else by scanning. */
public final class JerseyMain {

    static final String READY = "Serving the test application";

    private JerseyMain() {}

    public static void main(String[] arguments) {
        try {
            new Weld().initialize();
            GrizzlyHttpServerFactory.createHttpServer(URI.create(arguments[0]), configure(Path.of(arguments[1])));
            System.out.println(READY);
            Thread.currentThread().join();
        } catch (Exception e) {
            e.printStackTrace(System.out);
            Runtime.getRuntime().halt(1);
        }
    }

    private static ResourceConfig configure(Path classes) throws IOException, ReflectiveOperationException {
        Set<Class<?>> annotated = new LinkedHashSet<>();
        Application application = new Application();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
                Class<?> type = Class.forName(name.substring(0, name.length() - ".class".length()));
                if (Application.class.isAssignableFrom(type)) {
                    application = (Application) type.getConstructor().newInstance();
                } else if (!Modifier.isAbstract(type.getModifiers())
                        && (type.isAnnotationPresent(Provider.class)
                                || Stream.concat(Stream.of(type), Stream.of(type.getInterfaces()))
                                        .anyMatch(owner -> owner.isAnnotationPresent(jakarta.ws.rs.Path.class)))) {
                    annotated.add(type);
                }
            }
        }
        return new ResourceConfig(application.getClasses().isEmpty() ? annotated : application.getClasses());
    }
}
