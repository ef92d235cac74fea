package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.rest.model.ParamSpec;
import java.lang.annotation.Annotation;

/** Asks the application's own {@code ParamConverterProvider}s, of a server or of a client. */
public final class OtherProviders {

    private final RuntimeParams runtime;

    @SuppressWarnings("ThreadLocalUsage") // One for each application and each client.
    private final ThreadLocal<Boolean> asking = new ThreadLocal<>();

    public OtherProviders(RuntimeParams runtime) {
        this.runtime = runtime;
    }

    /** Tells whether this thread is asking the providers, among which Typebridge's must then decline. */
    public boolean areBeingAsked() {
        return asking.get() != null;
    }

    /** Tells whether one of them converts the parameter or what it holds. One that throws keeps the parameter. */
    public boolean convert(ParamSpec spec) {
        Annotation[] annotations = spec.type().annotations().toArray(Annotation[]::new);
        asking.set(true);
        try {
            return spec.layers().stream()
                    .anyMatch(layer -> runtime.isConvertedByApplication(layer.rawType(), layer.type(), annotations));
        } catch (RuntimeException cannotTell) {
            return true;
        } finally {
            asking.remove();
        }
    }
}
