package dev.typebridge.internal.rest.input;

import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.request.RecordedRequest;
import dev.typebridge.internal.rest.request.RequestAccess;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a thread to the state of its request, which the runtime does not pass to a parameter converter. The runtime
 * is asked each time which request that is, so it does not matter how the last one on this thread has ended.
 */
public final class CurrentRequest {

    /**
     * The state of one dispatch. A request holds it in a property, which a forwarded or included request shares.
     *
     * @param earlier that of a dispatch which may still be going on around this one
     */
    private record Entry(
            Object dispatch, RequestState state, @Nullable Entry earlier) {}

    /** A request may pass through several applications, each with its own copy of the jar. */
    private final String property = "dev.typebridge.exchange." + System.identityHashCode(this);

    private final RequestAccess access;
    private final DefaultConverters converters;

    /** Saves the look-up of the property. Weak, so that a pooled thread keeps no request and no application alive. */
    @SuppressWarnings("ThreadLocalUsage") // One for each application.
    private final ThreadLocal<WeakReference<Entry>> last = new ThreadLocal<>();

    public CurrentRequest(RequestAccess access, DefaultConverters converters) {

        this.access = access;
        this.converters = converters;
    }

    /** Gives null outside any request. */
    public @Nullable RequestState current() {
        Object dispatch = access.dispatch();
        if (dispatch == null) {
            return null;
        }
        RequestState known = lastOf(dispatch);
        return known != null
                ? known
                : access.contextOf(dispatch)
                        .map(request -> find(dispatch, request))
                        .orElse(null);
    }

    /** Does the same in a filter, which has the request at hand. */
    public RequestState of(ContainerRequestContext request) {
        Object dispatch = Objects.requireNonNull(access.dispatch(), "The REST runtime has no request on this thread");
        RequestState known = lastOf(dispatch);
        return known != null ? known : find(dispatch, request);
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable RequestState lastOf(Object dispatch) {
        WeakReference<Entry> reference = last.get();
        Entry entry = reference == null ? null : reference.get();
        return entry != null && entry.dispatch() == dispatch ? entry.state() : null;
    }

    @SuppressWarnings("ReferenceEquality")
    private RequestState find(Object dispatch, ContainerRequestContext request) {
        Entry newest = request.getProperty(property) instanceof Entry entry ? entry : null;
        Entry found = newest;
        while (found != null && found.dispatch() != dispatch) {
            found = found.earlier();
        }
        if (found == null) {
            RecordedRequest recorded = new RecordedRequest(request, access, converters);
            found = new Entry(dispatch, new RequestState(recorded, converters), newest);
            request.setProperty(property, found);
        }
        last.set(new WeakReference<>(found));
        return found.state();
    }
}
