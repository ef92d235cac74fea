package dev.typebridge.internal.application;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** The services of the applications that run, for a server that calls from a thread on which CDI has no application. */
public final class RunningServices {

    /** Weak, since a deployment that fails is not always told to stop. */
    private static final Set<Services> RUNNING = Collections.newSetFromMap(new WeakHashMap<>());

    private RunningServices() {}

    public static synchronized void add(Services services) {
        RUNNING.add(services);
    }

    public static synchronized void remove(Services services) {
        RUNNING.remove(services);
    }

    public static synchronized List<Services> all() {
        return List.copyOf(RUNNING);
    }
}
