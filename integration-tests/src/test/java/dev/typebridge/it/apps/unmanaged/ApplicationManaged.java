package dev.typebridge.it.apps.unmanaged;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.util.Map;

/** The entity manager of Java SE. */
@ApplicationScoped
public class ApplicationManaged {

    @Produces
    @ApplicationScoped
    EntityManagerFactory factory() {
        return Persistence.createEntityManagerFactory(
                "shop", Map.of("jakarta.persistence.jdbc.url", "jdbc:h2:mem:shop"));
    }

    @Produces
    @RequestScoped
    EntityManager open(EntityManagerFactory factory) {
        return factory.createEntityManager();
    }

    void close(@Disposes EntityManager manager) {
        manager.close();
    }
}
