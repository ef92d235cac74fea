package dev.typebridge.it.harness;

import jakarta.ws.rs.core.Application;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.runtime.ObjectMethods;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.glassfish.grizzly.http.server.HttpHandler;
import org.glassfish.grizzly.http.server.HttpServer;
import org.glassfish.grizzly.http.server.NetworkListener;
import org.glassfish.grizzly.http.server.Request;
import org.glassfish.grizzly.http.server.Response;
import org.glassfish.grizzly.threadpool.ThreadPoolConfig;
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpContainer;
import org.glassfish.jersey.server.ContainerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

/** A small server that outlives its application, which it runs on Jersey and Weld in a class loader of its own. */
public final class HostMain extends HttpHandler {

    private final String applicationClass;
    private final URL[] classPath;
    private volatile Running running;
    private volatile WeakReference<ClassLoader> undeployed;

    private record Running(URLClassLoader loader, WeldContainer weld, GrizzlyHttpContainer jersey) {}

    private HostMain(String applicationClass, URL[] classPath) {
        this.applicationClass = applicationClass;
        this.classPath = classPath;
    }

    /** Takes the port, the name of the application's class, and its class path entries. */
    public static void main(String[] arguments) throws Exception {
        URL[] classPath = new URL[arguments.length - 2];
        for (int i = 0; i < classPath.length; i++) {
            classPath[i] = Path.of(arguments[i + 2]).toUri().toURL();
        }
        NetworkListener listener = new NetworkListener("host", "127.0.0.1", Integer.parseInt(arguments[0]));
        // The threads that serve the application stay alive to the end.
        listener.getTransport()
                .setWorkerThreadPoolConfig(
                        ThreadPoolConfig.defaultConfig().setCorePoolSize(2).setMaxPoolSize(2));
        HttpServer server = new HttpServer();
        server.addListener(listener);
        server.getServerConfiguration().addHttpHandler(new HostMain(arguments[1], classPath), "/");
        server.start();
        System.out.println(JerseyMain.READY);
        Thread.currentThread().join();
    }

    @Override
    public void service(Request request, Response response) throws Exception {
        try {
            switch (request.getRequestURI()) {
                case "/deploy" -> deploy();
                case "/undeploy" -> undeploy();
                case "/loader" ->
                    response.getWriter()
                            .write(
                                    isCollected(Integer.parseInt(request.getParameter("rounds")))
                                            ? "collected"
                                            : "held");
                default -> {
                    Thread.currentThread().setContextClassLoader(running.loader());
                    running.jersey().service(request, response);
                }
            }
        } finally {
            Thread.currentThread().setContextClassLoader(HostMain.class.getClassLoader());
        }
    }

    private void deploy() throws ClassNotFoundException {
        URLClassLoader loader = new URLClassLoader(classPath, HostMain.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        WeldContainer weld =
                new Weld().setClassLoader(loader).skipShutdownHook().initialize();
        ResourceConfig application = ResourceConfig.forApplicationClass(
                loader.loadClass(applicationClass).asSubclass(Application.class));
        running = new Running(loader, weld, ContainerFactory.createContainer(GrizzlyHttpContainer.class, application));
        running.jersey().start();
    }

    private void undeploy() throws IOException, ReflectiveOperationException {
        Thread.currentThread().setContextClassLoader(running.loader());
        running.jersey().destroy();
        running.weld().shutdown();
        releaseConfig(running.loader());
        running.loader().close();
        undeployed = new WeakReference<>(running.loader());
        running = null;
        displaceLastRecord();
    }

    /**
     * JDK 17 remembers a component type of the record whose equals or hashCode it linked last, whoever's that is. A
     * real server's next record takes its place; here it is this one.
     */
    private static void displaceLastRecord() throws ReflectiveOperationException {
        record Last(String text) {}
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle getter = lookup.findVirtual(Last.class, "text", MethodType.methodType(String.class));
        for (String method : List.of("equals", "hashCode", "toString")) {
            try {
                ObjectMethods.bootstrap(lookup, method, MethodHandle.class, Last.class, "text", getter);
            } catch (Throwable e) {
                throw new LinkageError(method, e);
            }
        }
    }

    /** Does as every server with MicroProfile Config does; by name, since javac cannot read that class's annotations. */
    private static void releaseConfig(ClassLoader loader) throws ReflectiveOperationException {
        Class<?> type = Class.forName("org.eclipse.microprofile.config.spi.ConfigProviderResolver");
        Object resolver = type.getMethod("instance").invoke(null);
        Method getConfig = type.getMethod("getConfig", ClassLoader.class);
        type.getMethod("releaseConfig", getConfig.getReturnType()).invoke(resolver, getConfig.invoke(resolver, loader));
    }

    /** Finalizers and cleaners let go one round at a time, and so do threads that end and the compiler's queue. */
    private boolean isCollected(int rounds) throws InterruptedException {
        for (int round = 0; round < rounds && !undeployed.refersTo(null); round++) {
            System.gc();
            Thread.sleep(50);
        }
        return undeployed.refersTo(null);
    }
}
