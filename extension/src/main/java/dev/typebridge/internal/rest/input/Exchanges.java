package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.rest.vendor.Vendor;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Leads from a thread to its request, which the runtime does not pass to a parameter converter. */
public final class Exchanges {

    public static final String PROPERTY = "dev.typebridge.exchange";

    private final Vendor vendor;
    private final View converters;

    /** Weak, so that a pooled thread keeps neither a request nor the application alive; the request holds it. */
    @SuppressWarnings("ThreadLocalUsage") // One for each application.
    private final ThreadLocal<WeakReference<Exchange>> current = new ThreadLocal<>();

    private volatile boolean threadsChange;

    public Exchanges(Vendor vendor, View converters) {
        this.vendor = vendor;
        this.converters = converters;
        this.threadsChange = vendor.changesThreadFor(null);
    }

    public Exchange begin(ContainerRequestContext request) {
        Exchange exchange = new Exchange(new RecordedRequest(request, vendor, converters), converters);
        request.setProperty(PROPERTY, exchange);
        current.set(new WeakReference<>(exchange));
        return exchange;
    }

    /** Makes what a request holds under {@link #PROPERTY} this thread's, since a filter may have changed threads. */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Exchange resume(@Nullable Object property) {
        Exchange exchange = property instanceof Exchange known ? known : null;
        if (onThisThread() != exchange) {
            current.set(new WeakReference<>(exchange));
        }
        return exchange;
    }

    /** From now on a thread's last request may not be the one that it works on, so the runtime is asked each time. */
    public void distrustThreads() {
        threadsChange = true;
    }

    public @Nullable Exchange current() {
        if (threadsChange) {
            return vendor.currentRequest()
                                    .map(request -> request.getProperty(PROPERTY))
                                    .orElse(null)
                            instanceof Exchange exchange
                    ? exchange
                    : null;
        }
        return onThisThread();
    }

    private @Nullable Exchange onThisThread() {
        WeakReference<Exchange> reference = current.get();
        return reference == null ? null : reference.get();
    }
}
