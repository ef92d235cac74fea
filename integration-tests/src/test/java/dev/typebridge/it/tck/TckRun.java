package dev.typebridge.it.tck;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.WarServer;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Node;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * One run of the Jakarta REST TCK, on a server of its own.
 *
 * @param passed the tests' names, such as {@code ee.rs.get.JAXRSClientIT#getTest1}
 * @param failed the others, each with its reason
 */
public record TckRun(Set<String> passed, Map<String, String> failed) {

    private static final String ROOT = "ee.jakarta.tck.ws.rs.";
    private static final Pattern SERVER_SIDE = Pattern.compile(
            "(?!.*\\.(client|sse|security|securitycontext)\\.)(ee|spec|servlet3|jaxrs21|jaxrs31)\\..*IT");
    private static final Pattern PARAMETERS = Pattern.compile(".*(param|\\.resource|inheritance|template).*");

    /** Stands in each web.xml, since the TCK reads the servlet's class only once in a JVM. */
    private static final String SERVLET = "servlet_adaptor";

    /** The TCK's applications list their classes, and TomEE then takes providers only from its own descriptor. */
    private static final String TOMEE_DESCRIPTOR = """
        <openejb-jar>
          <pojo-deployment class-name="jaxrs-application">
            <properties>cxf.jaxrs.providers = dev.typebridge.rest.TypebridgeFeature</properties>
          </pojo-deployment>
        </openejb-jar>
        """;

    /** Runs all of the server's tests on WildFly and Jersey, and elsewhere those about parameters and resources. */
    static TckRun of(Platform platform, String name, boolean withJar, Map<String, String> settings) throws IOException {
        System.setProperty(SERVLET, SERVLET);
        System.setProperty("porting.ts.url.class.1", ROOT + "lib.implementation.sun.common.SunRIURL");
        List<Class<?>> classes =
                testClasses(platform.isOneOf(Platform.WILDFLY, Platform.JERSEY3) ? SERVER_SIDE : PARAMETERS);
        Map<String, byte[]> wars = new TreeMap<>();
        for (Class<?> type : classes) {
            WebArchive archive = archiveOf(type);
            if (wars.put(nameOf(archive), export(archive, platform, withJar)) != null) {
                throw new IllegalStateException("Two applications are named " + archive.getName());
            }
        }
        PrintStream out = System.out;
        PrintStream err = System.err;
        try (WarServer server = WarServer.start(platform, settings);
                PrintStream log = new PrintStream("target/tck-" + platform + "-" + name + ".log", UTF_8)) {
            server.deployAll(wars);
            System.setProperty("webServerHost", "127.0.0.1");
            System.setProperty("webServerPort", String.valueOf(server.port()));
            System.setOut(log);
            System.setErr(log);
            return run(classes);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private static List<Class<?>> testClasses(Pattern wanted) throws IOException {
        try (JarFile jar =
                new JarFile(Webapp.locationOf(load("common.JAXRSCommonClient")).toFile())) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(file -> file.endsWith("IT.class"))
                    .map(file -> file.replace('/', '.').substring(ROOT.length(), file.lastIndexOf('.')))
                    .filter(name -> SERVER_SIDE.matcher(name).matches()
                            && wanted.matcher(name).matches())
                    .sorted()
                    .<Class<?>>map(TckRun::load)
                    .toList();
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(ROOT + name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }

    private static WebArchive archiveOf(Class<?> test) {
        Method factory = Stream.of(test.getDeclaredMethods())
                .filter(method ->
                        Modifier.isStatic(method.getModifiers()) && method.getReturnType() == WebArchive.class)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(test + " has no deployment"));
        try {
            factory.setAccessible(true);
            return (WebArchive) factory.invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(test.getName(), e);
        }
    }

    private static String nameOf(WebArchive archive) {
        return archive.getName().replace(".war", "");
    }

    /** Gives the address of a test class's application. */
    public static URI baseOf(Class<?> test) {
        return URI.create(
                "http://127.0.0.1:" + System.getProperty("webServerPort") + "/" + nameOf(archiveOf(test)) + "/");
    }

    private static byte[] export(WebArchive archive, Platform platform, boolean withJar) throws IOException {
        Node descriptor = archive.delete("WEB-INF/web.xml");
        if (descriptor != null) {
            try (InputStream text = descriptor.getAsset().openStream()) {
                archive.setWebXML(
                        new StringAsset(new String(text.readAllBytes(), UTF_8).replace(SERVLET, servletOf(platform))));
            }
        }
        if (withJar) {
            archive.addAsLibrary(Webapp.jar().toFile());
            if (platform == Platform.TOMEE) {
                archive.addAsWebInfResource(new StringAsset(TOMEE_DESCRIPTOR), "openejb-jar.xml");
            }
        }
        try (InputStream war = archive.as(ZipExporter.class).exportAsInputStream()) {
            return war.readAllBytes();
        }
    }

    private static String servletOf(Platform platform) {
        return switch (platform) {
            case WILDFLY -> "org.jboss.resteasy.plugins.server.servlet.HttpServlet30Dispatcher";
            case LIBERTY -> "com.ibm.websphere.jaxrs.server.IBMRestServlet";
            case TOMEE -> "org.apache.openejb.server.rest.OpenEJBRestServlet";
            default -> "org.glassfish.jersey.servlet.ServletContainer";
        };
    }

    private static TckRun run(List<Class<?>> classes) {
        TckRun run = new TckRun(new TreeSet<>(), new TreeMap<>());
        TestExecutionListener listener = new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.getSource().orElse(null) instanceof MethodSource source) {
                    String name = source.getClassName().substring(ROOT.length()) + "#" + source.getMethodName();
                    result.getThrowable()
                            .ifPresentOrElse(
                                    failure -> run.failed.put(name, failure.toString()), () -> run.passed.add(name));
                }
            }
        };
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(classes.stream()
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .filters(TagFilter.excludeTags("security"))
                                .build(),
                        listener);
        return run;
    }

    int count() {
        return passed.size() + failed.size();
    }

    /** Gives the tests that pass in another run and not in this one. */
    Map<String, String> lostFrom(TckRun baseline) {
        Map<String, String> lost = new TreeMap<>();
        baseline.passed.stream()
                .filter(test -> !passed.contains(test))
                .forEach(test -> lost.put(test, failed.getOrDefault(test, "not run")));
        return lost;
    }
}
