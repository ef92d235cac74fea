package dev.typebridge.internal.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Selects entities by their ids. Each comes with its id, which providers do not agree on how to get from an entity. */
final class IdQuery {

    private final EntityManager manager;
    private final Class<?> entity;
    private final String attribute;
    private final Map<Object, Object> instances = new HashMap<>();

    IdQuery(EntityManager manager, Class<?> entity, String attribute) {
        this.manager = manager;
        this.entity = entity;
        this.attribute = attribute;
    }

    /** Gives the entities by their ids as the database spells them. */
    Map<Object, Object> rows(List<Object> ids) {
        CriteriaQuery<Object[]> query = manager.getCriteriaBuilder().createQuery(Object[].class);
        Root<?> root = query.from(entity);
        Path<?> id = root.get(attribute);
        query.select(manager.getCriteriaBuilder().array(root, id)).where(id.in(ids));
        Map<Object, Object> rows = new HashMap<>();
        for (Object[] row : manager.createQuery(query).getResultList()) {
            // Outside a transaction, each query of a container's manager gives instances of its own.
            rows.put(row[1], instances.computeIfAbsent(row[1], first -> row[0]));
        }
        return rows;
    }
}
