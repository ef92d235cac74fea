package dev.typebridge.internal.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;

class PerApplicationTest {

    /** Like a cache of an application's classes, each value refers to its loader. */
    private final PerApplication<List<ClassLoader>> values = new PerApplication<>(List::of);

    private List<ClassLoader> valueFor(ClassLoader caller) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(caller);
        try {
            return values.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static ClassLoader application() {
        return new ClassLoader(PerApplication.class.getClassLoader()) {};
    }

    @Test
    void anApplicationKeepsItsOwnValueAsLongAsItLives() {
        ClassLoader first = application();
        WeakReference<Object> value = new WeakReference<>(valueFor(first));
        WeakReference<Object> undeployed =
                new WeakReference<>(valueFor(application()).get(0));

        for (int round = 0; round < 10 && !undeployed.refersTo(null); round++) {
            System.gc();
        }

        assertThat(undeployed.get()).isNull();
        assertThat(valueFor(first)).containsExactly(first).isSameAs(value.get());
    }

    @Test
    void aThreadOutsideAnyApplicationGetsTheLibrarysValue() {
        assertThat(valueFor(ClassLoader.getPlatformClassLoader()))
                .containsExactly(PerApplication.class.getClassLoader())
                .isSameAs(valueFor(null));
    }
}
