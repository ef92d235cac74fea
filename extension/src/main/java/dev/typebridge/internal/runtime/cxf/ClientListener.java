package dev.typebridge.internal.runtime.cxf;

import dev.typebridge.internal.client.ClientJoiner;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.spi.RestClientListener;

/** Joins every MicroProfile client as it is built. Only an implementation of that API loads this service. */
public final class ClientListener implements RestClientListener {

    private static final String SHARED_LOADER = "org.apache.openejb.server.cxf.transport.util.CxfContainerClassLoader";

    @Override
    public void onNewClient(Class<?> api, RestClientBuilder builder) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        boolean shared = loader != null && loader.getClass().getName().equals(SHARED_LOADER);
        (shared ? ofCallingApplication(loader) : new ClientJoiner()).onNewClient(api, builder);
    }

    /**
     * On TomEE all applications call through one class loader, for which the JVM remembers the first class of each name.
     * So this class may be another application's, even a stopped one's, which can load nothing that it has not used yet.
     * Unlike {@code Class.forName}, {@code loadClass} reaches the caller's.
     */
    private static RestClientListener ofCallingApplication(ClassLoader loader) {
        try {
            return (RestClientListener) loader.loadClass(ClientJoiner.class.getName())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot join a REST client", e);
        }
    }
}
