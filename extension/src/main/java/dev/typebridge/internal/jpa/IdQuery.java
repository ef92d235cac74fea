package dev.typebridge.internal.jpa;

import dev.typebridge.internal.type.Causes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import java.sql.SQLException;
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
        try {
            return select(ids);
        } catch (RuntimeException failure) {
            if (ids.size() > 1 && isAboutData(failure)) {
                int half = ids.size() / 2;
                Map<Object, Object> rows = new HashMap<>(rows(ids.subList(0, half)));
                rows.putAll(rows(ids.subList(half, ids.size())));
                return rows;
            }
            if (isToBlame(ids.get(0), failure)) {
                return Map.of();
            }
            throw failure;
        }
    }

    /**
     * Tells whether a query failed because the column cannot hold the id, so that no row has it. This selects only the
     * id, lest a fault in another column pass for a missing entity.
     */
    boolean isToBlame(Object sent, RuntimeException failure) {
        if (!isAboutData(failure)) {
            return false;
        }
        CriteriaQuery<Object> query = manager.getCriteriaBuilder().createQuery();
        Path<?> id = query.from(entity).get(attribute);
        try {
            manager.createQuery(query.select(id).where(id.in(List.of(sent)))).getResultList();
            return false;
        } catch (RuntimeException again) {
            return isAboutData(again);
        }
    }

    /** Tells of a data exception, which is class 22 of the standard's states. */
    private static boolean isAboutData(Throwable failure) {
        return Causes.of(failure)
                .anyMatch(cause -> cause instanceof SQLException refused
                        && String.valueOf(refused.getSQLState()).startsWith("22"));
    }

    private Map<Object, Object> select(List<Object> ids) {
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
