package dev.typebridge.cdi;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs a program with only some of the libraries that the tests have. */
public final class ClassPaths {

    /** What Weld SE needs, and Typebridge's own dependency. */
    public static final String CDI = "geantyref|weld-|jboss-|jakarta\\.(enterprise|inject|interceptor|annotation|el)";

    private ClassPaths() {}

    /** Gives the program's answer when the only jars are those whose names start as the expression says. */
    public static Object run(Class<? extends Supplier<?>> program, String jars) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File file = new File(entry);
            if (file.isDirectory() || file.getName().matches("(" + jars + ").*")) {
                path.add(file.toURI().toURL());
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(loader);
            return ((Supplier<?>)
                            loader.loadClass(program.getName()).getConstructor().newInstance())
                    .get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
