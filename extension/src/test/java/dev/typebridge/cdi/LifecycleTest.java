package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.Converts;
import dev.typebridge.TypeRef;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest {

    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @BeforeEach
    void forget() {
        EVENTS.clear();
    }

    abstract static class Counting {
        private int calls;

        @Converts
        Sku parse(String text) {
            return new Sku(text, String.valueOf(++calls));
        }

        @PostConstruct
        void created() {
            EVENTS.add("created");
        }

        @PreDestroy
        void destroyed() {
            EVENTS.add("destroyed");
        }
    }

    @Dependent
    static class InDependent extends Counting {}

    @Singleton
    static class InSingleton extends Counting {}

    @ApplicationScoped
    static class InApplication extends Counting {}

    @RequestScoped
    static class InRequest extends Counting {}

    @ParameterizedTest
    @ValueSource(classes = {InDependent.class, InSingleton.class, InApplication.class})
    void oneInstanceIsMadeAtFirstUseAndDestroyedOnceAtShutdown(Class<?> bean) {
        try (App app = App.of(bean).start()) {
            assertThat(EVENTS).isEmpty();
            app.convert("A", Sku.class);

            assertThat(app.inRequest(() -> app.convert("B", Sku.class)).maker()).isEqualTo("2");
            assertThat(EVENTS).containsExactly("created");
        }
        assertThat(EVENTS).containsExactly("created", "destroyed");
    }

    @Test
    void aRequestScopedConverterIsThatOfEachRequest() {
        try (App app = App.of(InRequest.class).start()) {
            assertThat(app.inRequest(() -> app.convert("A", Sku.class)).maker()).isEqualTo("1");
            assertThat(app.inRequest(() -> app.convert("B", Sku.class)).maker()).isEqualTo("1");
            assertThat(EVENTS).containsExactly("created", "destroyed", "created", "destroyed");
            assertThatThrownBy(() -> app.convert("C", Sku.class)).isInstanceOf(ContextNotActiveException.class);
        }
    }

    static class Closing {
        @ApplicationScoped
        static class Journal {
            void note(String event) {
                EVENTS.add(event);
            }
        }

        static class ManyKinds implements Converter<Long, Sku>, ConversionOverride {
            @Inject
            Journal journal;

            @Override
            public Sku convert(Long number) {
                return new Sku("", "");
            }

            @Override
            public Object convert(Object value, TypeRef<?> target) {
                return null;
            }

            @PreDestroy
            void destroyed() {
                journal.note("destroyed");
            }
        }

        @Produces
        Converter<String, Sku> skus() {
            return text -> new Sku(text, "");
        }

        void dispose(@Disposes Converter<String, Sku> skus) {
            EVENTS.add("disposed");
        }
    }

    @Test
    void aBeanOfSeveralKindsIsDestroyedOnceWhileItsCollaboratorsLiveAndAProductIsDisposed() {
        try (App app = App.of(Closing.class).start()) {
            app.convert(1L, Sku.class);
            app.convert("A", Sku.class);
        }
        assertThat(EVENTS).containsExactlyInAnyOrder("destroyed", "disposed");
    }

    static class Failing {
        Failing() {
            throw new IllegalArgumentException("no database");
        }

        @Converts
        Sku parse(String text) {
            return null;
        }
    }

    @Test
    void aConverterThatCannotBeCreatedIsNoBadInput() {
        try (App app = App.of(Failing.class).start()) {
            assertThatThrownBy(() -> app.convert("A", Sku.class))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("Failing")
                    .hasRootCauseMessage("no database");
        }
    }
}
