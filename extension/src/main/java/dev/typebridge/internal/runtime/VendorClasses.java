package dev.typebridge.internal.runtime;

import dev.typebridge.internal.rest.model.ClassOrigins;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.PerApplication;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.util.regex.Pattern;

/** Knows a runtime's classes by where they come from. Samples, and applications grown from them, use its packages too. */
public final class VendorClasses implements ClassOrigins {

    private static final Pattern PACKAGES = Pattern.compile(
            "(org\\.glassfish\\.jersey|fish\\.payara|org\\.jboss\\.resteasy|org\\.wildfly|io\\.openliberty|com\\.ibm\\.ws"
                    + "|org\\.apache\\.(cxf|tomee|openejb)|io\\.quarkus)\\.");

    /** The jars of a runtime that an application brings along, or shares a class loader with. */
    private static final Pattern JARS = Pattern.compile(
            "^quarkus/|/(jersey|resteasy|cxf|openejb|tomee|quarkus)-[^/]*$|/(io\\.quarkus|org\\.jboss\\.resteasy)\\.[^/]*$");

    private static final Pattern IN_ARCHIVE = Pattern.compile("\\.[ew]ar[!/]|/WEB-INF/");

    @Override
    public boolean isOfRuntime(Class<?> type) {
        if (!PACKAGES.matcher(type.getName()).lookingAt()) {
            return false;
        }
        String location = RuntimeInternals.locationOf(type);
        String file = RuntimeInternals.fileOf(type);
        if (location == null || file == null) {
            // It was generated.
            return true;
        }
        return (JARS.matcher(file).find() && !file.startsWith("app/"))
                || (!PerApplication.seesLibrary(type.getClassLoader())
                        && !IN_ARCHIVE.matcher(location).find())
                // All is in one jar, and only the package is left to tell.
                || location.equals(RuntimeInternals.locationOf(
                        RuntimeDelegate.getInstance().getClass()));
    }
}
