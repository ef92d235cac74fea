package dev.typebridge.it.apps.managed;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** The entity manager of a server. */
@Dependent
public class ContainerManaged {

    @Produces
    @PersistenceContext
    EntityManager entityManager;
}
