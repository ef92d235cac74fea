package dev.typebridge.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.cdi.App;
import dev.typebridge.jpa.Shop.Bin;
import dev.typebridge.jpa.Shop.Order;
import dev.typebridge.rest.Bind;
import dev.typebridge.rest.Lookup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Qualifier;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LookupDeploymentTest {

    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Archive {}

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Live {}

    static class Archived {
        @Produces
        @Archive
        EntityManager open() {
            EVENTS.add("open");
            return Shop.DATABASE.createEntityManager();
        }

        void close(@Disposes @Archive EntityManager manager) {
            EVENTS.add("close");
            manager.close();
        }
    }

    static class Other {
        @Produces
        @Live
        EntityManager open() {
            throw new AssertionError("The wrong one");
        }
    }

    @Path("orders/{id}")
    public static class Orders {
        @GET
        public String get(@PathParam("id") @Lookup Order order) {
            return order.toString();
        }
    }

    @BeforeEach
    void forget() {
        EVENTS.clear();
    }

    @Test
    void theOnlyManagerIsNotOpenedAtDeploymentAndIfDependentServesOneLookup() {
        try (App app = App.of(Archived.class, Orders.class).start()) {
            assertThat(EVENTS).isEmpty();

            assertThat(app.get(Converters.class).convert("1", new TypeRef<@Lookup Order>() {}))
                    .hasToString("Order 1");
            assertThat(EVENTS).containsExactly("open", "close");
        }
    }

    @Test
    void aQualifierChoosesAmongSeveralManagers() {
        try (App app = App.of(Archived.class, Other.class, Shop.PerRequest.class, Orders.class)
                .start()) {
            assertThat(app.get(Converters.class)
                            .convert("1", new TypeRef<@Lookup(qualifier = Archive.class) Order>() {}))
                    .hasToString("Order 1");
            assertThat(EVENTS).containsExactly("open", "close");
        }
    }

    @Test
    void severalManagersWithoutADefaultFailTheDeployment() {
        assertThat(App.of(Archived.class, Other.class, Orders.class).problems())
                .singleElement()
                .asString()
                .contains("Orders.get(), parameter order", "@Lookup(qualifier = ");
    }

    @Test
    void aMissingManagerFailsTheDeployment() {
        assertThat(App.of(Orders.class).problems())
                .singleElement()
                .asString()
                .contains("Orders.get(), parameter order", "@Produces @PersistenceContext");
    }

    record Filter(@Lookup UUID customer, int page) {}

    @Path("mistakes")
    public static class Mistakes {
        @GET
        public String get(
                @QueryParam("a") @Lookup String text,
                @QueryParam("b") List<@Lookup Long> numbers,
                @QueryParam("c") @Lookup @DefaultValue("1") Order defaulted,
                @QueryParam("d") @Lookup Bin bin,
                @Bind Filter filter) {
            return "";
        }
    }

    @Test
    void eachMisplacedAnnotationIsReportedWithItsRemedy() {
        assertThat(App.of(Archived.class, Mistakes.class).problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("parameter text", "String, which is no JPA entity"),
                        problem -> assertThat(problem).contains("parameter numbers", "Long, which is no JPA entity"),
                        problem -> assertThat(problem).contains("parameter defaulted", "Declare an Optional"),
                        problem -> assertThat(problem).contains("parameter bin", "@Converts Place"),
                        problem -> assertThat(problem).contains("Filter.customer", "no JPA entity"));
        assertThat(EVENTS).isEmpty();
    }

    @Test
    void theAnnotationIsNotIgnoredOutsideCdi() {
        assertThatThrownBy(() -> Converters.defaults().convert("1", new TypeRef<List<@Lookup Order>>() {}))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("CDI");
    }

    record Featured(List<@Lookup Order> orders, int rank) {}

    static class Configured {
        @Inject
        @Setting("featured")
        Featured featured;
    }

    @Test
    void aMemberOfASettingIsNotLookedUpDuringTheDeployment() {
        assertThat(App.of(Archived.class, Configured.class)
                        .with("featured.orders=1")
                        .problems())
                .singleElement()
                .asString()
                .contains("Configured.featured", "Declare the id");
        assertThat(EVENTS).isEmpty();
    }
}
