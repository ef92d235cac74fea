package dev.typebridge.internal.runtime.reflect;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.type.Fields;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.JarURLConnection;
import java.net.URL;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the classes and members of a runtime while an adapter is made, so that one which is missing fails the start
 * and not a request. No adapter keeps this object.
 */
public final class RuntimeInternals {

    /** This is the only advice to switch the bridge off, so that the warning is never left out. */
    private static final String WITHOUT_BRIDGE = "Or set typebridge.rest.enabled=false, but only if no resource uses"
            + " @Bind, @Lookup or an ArgumentResolver: clients could fill those parameters as they please, so the"
            + " deployment then fails.";

    private final Class<?> anchor;
    private final Predicate<String> visible;
    private final String purpose;
    private final String remedy;

    /** Takes any object of the runtime's. */
    public RuntimeInternals(Object anchor) {
        this(anchor, reach -> true);
    }

    /** Takes a test of each reach, such as "method a.B.c", which counts as missing if it fails. */
    public RuntimeInternals(Object anchor, Predicate<String> visible) {
        this(anchor.getClass(), visible, "convert parameters", WITHOUT_BRIDGE);
    }

    private RuntimeInternals(Class<?> anchor, Predicate<String> visible, String purpose, String remedy) {
        this.anchor = anchor;
        this.visible = visible;
        this.purpose = purpose;
        this.remedy = remedy;
    }

    /** Gives a copy whose failures say what is affected. The text follows "needs it to". */
    public RuntimeInternals neededTo(String action) {
        return neededTo(action, remedy);
    }

    /** Does the same, with a sentence that says how to do without. */
    public RuntimeInternals neededTo(String action, String otherRemedy) {
        return new RuntimeInternals(anchor, visible, action, otherRemedy);
    }

    /** Gives a copy that looks beside an object of another part of the server, which may have its own class loader. */
    public RuntimeInternals beside(Object other) {
        return new RuntimeInternals(other.getClass(), visible, purpose, remedy);
    }

    /** Loads a class that the runtime need not have. A modular server may show it only to the application. */
    public Optional<Class<?>> optionalType(String name) {
        for (Class<?> neighbour : List.of(anchor, RuntimeInternals.class)) {
            try {
                return Optional.of(Class.forName(name, false, neighbour.getClassLoader()));
            } catch (ClassNotFoundException notThere) {
                // The next loader may see it.
            }
        }
        return Optional.empty();
    }

    public Class<?> type(String name) {
        return require("class " + name, optionalType(name));
    }

    public Invoker method(String owner, String name, Class<?>... parameters) {
        return method(type(owner), name, parameters);
    }

    public Invoker method(Class<?> owner, String name, Class<?>... parameters) {
        return Invoker.of(require("method " + owner.getName() + "." + name, publicMethod(owner, name, parameters)));
    }

    /** Requires a method of any signature, which is looked for in a stack or implemented rather than called. */
    public String methodName(Class<?> owner, String name) {
        return require(
                "method " + owner.getName() + "." + name,
                Types.hierarchy(owner).stream()
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .map(Method::getName)
                        .filter(name::equals)
                        .findFirst());
    }

    public Invoker constructor(String owner, Class<?>... parameters) {
        return Invoker.of(require(
                "constructor of " + owner,
                Stream.of(type(owner).getConstructors())
                        .filter(constructor -> Arrays.equals(constructor.getParameterTypes(), parameters))
                        .findFirst()));
    }

    public Field field(Class<?> owner, String name) {
        return require(
                "field " + owner.getName() + "." + name,
                Fields.named(owner, name).filter(Field::trySetAccessible));
    }

    /** Finds a method that can be called from outside, also on an instance of a class that is not public. */
    public static Optional<Method> publicMethod(Class<?> type, String name, Class<?>... parameters) {
        return Types.hierarchy(type).stream()
                .filter(owner -> Modifier.isPublic(owner.getModifiers()))
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && method.getName().equals(name)
                        && Arrays.equals(method.getParameterTypes(), parameters))
                .findFirst();
    }

    private <T> T require(String reach, Optional<T> found) {
        return found.filter(each -> visible.test(reach))
                .orElseThrow(() -> new DeclarationException("This REST runtime (" + version() + ") has no " + reach
                        + ". Typebridge needs it to " + purpose + ". Use a supported runtime. " + remedy));
    }

    /** Not every manifest has a version, but nearly every jar's name has. */
    private String version() {
        String declared = anchor.getPackage().getImplementationVersion();
        declared = declared != null ? declared : bundleVersion();
        return declared != null
                ? anchor.getPackageName() + " " + declared
                : Objects.requireNonNullElse(fileOf(anchor), anchor.getName());
    }

    private @Nullable String bundleVersion() {
        URL file = anchor.getResource("/" + anchor.getName().replace('.', '/') + ".class");
        try {
            return file != null && file.openConnection() instanceof JarURLConnection jar && jar.getManifest() != null
                    ? jar.getManifest().getMainAttributes().getValue("Bundle-Version")
                    : null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** Gives the jar or directory that a class comes from, after the name of the directory around it. */
    public static @Nullable String fileOf(Class<?> type) {
        String location = locationOf(type);
        if (location == null) {
            return null;
        }
        List<String> names = List.of(location.split("[!/]+"));
        return String.join("/", names.subList(Math.max(0, names.size() - 2), names.size()));
    }

    public static @Nullable String locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? null
                : source.getLocation().toString();
    }
}
