package dev.typebridge.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.Converters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A test application: some packages of this module, and the packaged jar.
 *
 * @param packages below {@code dev.typebridge.it.apps}, unless they have a dot
 * @param settings MicroProfile Config properties where the runtime has that, else system properties
 */
public record Webapp(String name, List<String> packages, Map<String, String> settings, boolean hasJar) {

    static final String ROOT_PACKAGE = "dev.typebridge.it.apps";

    private static final String WEB_ROOT = "webapp/";

    private static final String BEANS_XML = """
            <beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="3.0" bean-discovery-mode="annotated"/>
            """;

    public static Webapp of(String name, String... packages) {
        return new Webapp(name, List.of(packages), Map.of(), true);
    }

    public Webapp with(String key, String value) {
        Map<String, String> more = new TreeMap<>(settings);
        more.put(key, value);
        return new Webapp(name, packages, more, hasJar);
    }

    public Webapp withoutJar() {
        return new Webapp(name + "-without-jar", packages, settings, false);
    }

    /** Gives the jar as users get it, which the build has packaged by the time that these tests run. */
    public static Path jar() {
        Path jar = locationOf(Converters.class);
        if (!Files.isRegularFile(jar)) {
            throw new IllegalStateException(jar + " is not the packaged jar. Run these tests with mvn verify.");
        }
        return jar;
    }

    public static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /**
     * Gives the class path entries by name. A package's resources are those under apps/ with its name. Among them, a file
     * {@code libraries} names a class of each jar to bring along, and {@code webapp} holds the root of the WAR.
     */
    Map<String, byte[]> classPath() throws IOException {
        Path classes = locationOf(Webapp.class);
        Map<String, byte[]> entries = new TreeMap<>();
        for (String each : packages) {
            Path compiled = classes.resolve((each.contains(".") ? each : ROOT_PACKAGE + "." + each).replace('.', '/'));
            if (Files.isDirectory(compiled)) {
                add(entries, classes, compiled, 1);
            }
            Path resources = classes.resolve("apps").resolve(each);
            if (Files.isDirectory(resources)) {
                add(entries, resources, resources, Integer.MAX_VALUE);
            }
            addLibraries(entries);
        }
        String properties = settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue() + "\n")
                .collect(Collectors.joining());
        entries.merge(
                "META-INF/microprofile-config.properties",
                properties.getBytes(UTF_8),
                (own, added) -> (new String(own, UTF_8) + "\n" + properties).getBytes(UTF_8));
        return entries;
    }

    /** A library is unpacked among the classes, which is the one place that all runtimes have. */
    private static void addLibraries(Map<String, byte[]> entries) throws IOException {
        byte[] list = entries.remove("libraries");
        String names = list == null ? "" : new String(list, UTF_8);
        for (String name : names.lines().toList()) {
            try (FileSystem jar = FileSystems.newFileSystem(locationOf(Class.forName(name)))) {
                Map<String, byte[]> content = new TreeMap<>();
                add(content, jar.getPath("/"), jar.getPath("/"), Integer.MAX_VALUE);
                content.keySet().removeIf(path -> path.startsWith("META-INF/") || path.equals("module-info.class"));
                entries.putAll(content);
            } catch (ClassNotFoundException e) {
                throw new IOException(e);
            }
        }
    }

    private static void add(Map<String, byte[]> entries, Path root, Path directory, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(directory, depth)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                entries.merge(
                        root.relativize(file).toString().replace('\\', '/'),
                        Files.readAllBytes(file),
                        (earlier, later) -> file.endsWith("libraries")
                                ? (new String(earlier, UTF_8) + new String(later, UTF_8)).getBytes(UTF_8)
                                : later);
            }
        }
    }

    /** Writes the application as a directory for a class path. */
    void writeClasses(Path directory) throws IOException {
        Map<String, byte[]> entries = classPath();
        entries.put("META-INF/beans.xml", BEANS_XML.getBytes(UTF_8));
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            Path file = directory.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
    }

    byte[] war() throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Map.Entry<String, byte[]> entry : classPath().entrySet()) {
            String path = entry.getKey();
            String inWar = path.startsWith(WEB_ROOT) ? path.substring(WEB_ROOT.length()) : "WEB-INF/classes/" + path;
            entries.put(inWar, entry.getValue());
        }
        if (entries.remove("WEB-INF/classes/has-no-beans-xml") == null) {
            entries.putIfAbsent("WEB-INF/beans.xml", BEANS_XML.getBytes(UTF_8));
        }
        if (hasJar) {
            entries.put("WEB-INF/lib/typebridge.jar", Files.readAllBytes(jar()));
        }
        ByteArrayOutputStream war = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(war)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return war.toByteArray();
    }
}
