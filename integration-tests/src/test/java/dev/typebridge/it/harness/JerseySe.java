package dev.typebridge.it.harness;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Jersey on Grizzly with Weld SE. Each application is a JVM of its own. */
public final class JerseySe implements Server {

    private final String name;
    private final List<String> libraries;
    private final List<String> options;
    private final List<Child> running = new ArrayList<>();
    private final List<String> launcher = new ArrayList<>();

    JerseySe(String name, List<String> libraries, List<String> options) {
        this.name = name;
        this.libraries = libraries;
        this.options = options;
    }

    static JerseySe withTestClassPath() {
        List<String> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar") && !Path.of(entry).equals(Webapp.jar()))
                .toList();
        return new JerseySe("jersey3", libraries, List.of());
    }

    @Override
    public Deployment deploy(Webapp app) throws IOException {
        Path directory = Child.workDirectory(name + "-" + app.name());
        Path classes = directory.resolve("classes");
        app.writeClasses(classes);
        String main = JerseyMain.class.getName().replace('.', '/') + ".class";
        Files.createDirectories(classes.resolve(main).getParent());
        Files.copy(Webapp.locationOf(JerseyMain.class).resolve(main), classes.resolve(main));

        List<String> classPath = new ArrayList<>(List.of(classes.toString()));
        if (app.hasJar()) {
            classPath.add(Webapp.jar().toString());
        }
        classPath.addAll(libraries);
        URI base = URI.create("http://127.0.0.1:" + Ports.next() + "/api/");
        List<String> command = Child.java("-cp", String.join(File.pathSeparator, classPath));
        command.addAll(options);
        app.settings().forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(List.of(JerseyMain.class.getName(), base.toString(), classes.toString()));
        command.addAll(0, launcher);
        Child child = new Child(command, directory, Map.of());
        running.add(child);
        boolean serves = child.await(() -> child.log().contains(JerseyMain.READY));
        return new Deployment(serves ? Optional.of(base) : Optional.empty(), child::log, child);
    }

    /** Gives the default runtime with options for its JVM, such as a small heap. */
    public static JerseySe withOptions(String... options) {
        return new JerseySe("jersey3", withTestClassPath().libraries, List.of(options));
    }

    /** Gives the default runtime with the jar and the Jakarta APIs as named modules, which shadow the class path. */
    public static JerseySe withNamedModules() {
        Stream<String> apis = withTestClassPath().libraries.stream()
                .filter(jar ->
                        Path.of(jar).getFileName().toString().matches("jakarta\\.(?!security).*(-api|lang-model)-.*"));
        String path =
                Stream.concat(Stream.of(Webapp.jar().toString()), apis).collect(Collectors.joining(File.pathSeparator));
        return withOptions("--module-path", path, "--add-modules", "ALL-MODULE-PATH,ALL-DEFAULT");
    }

    /** Makes every write beyond a file size fail. It needs a POSIX shell. */
    public JerseySe withLargestFile(int bytes) {
        launcher.addAll(List.of("sh", "-c", "ulimit -f " + bytes / 512 + " && exec \"$@\"", "sh"));
        return this;
    }

    List<String> libraries() {
        return libraries;
    }

    @Override
    public void close() {
        running.forEach(Child::close);
    }
}
