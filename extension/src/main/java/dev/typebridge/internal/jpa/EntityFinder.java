package dev.typebridge.internal.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Root;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Queries one type of entity by id. */
record EntityFinder(EntityKey key, EntityManagers managers) {

    /** Oracle takes no more values in one IN. */
    private static final int IDS_PER_QUERY = 1_000;

    Optional<Object> find(Object id) {
        return managers.with(manager -> Optional.ofNullable(manager.find(key.entity(), id)));
    }

    /** Gives the entities that exist, by the ids as they were asked for. */
    Map<Object, Object> findAll(List<Object> ids) {
        return ids.isEmpty() ? new HashMap<>() : managers.with(manager -> findAll(manager, ids));
    }

    private Map<Object, Object> findAll(EntityManager manager, List<Object> ids) {
        Map<Object, Object> found = new HashMap<>();
        String attribute = key.attribute();
        for (int from = 0; attribute != null && from < ids.size(); from += IDS_PER_QUERY) {
            List<Object> some = ids.subList(from, Math.min(from + IDS_PER_QUERY, ids.size()));
            query(manager, key.entity(), attribute, some).forEach(entity -> found.put(idOf(manager, entity), entity));
        }
        // The database may take ids for equal that Java does not: by its collation, or by a number's scale.
        if (attribute == null || !Set.copyOf(ids).containsAll(found.keySet())) {
            ids.forEach(id -> found.computeIfAbsent(id, asked -> manager.find(key.entity(), asked)));
        }
        return found;
    }

    private static <T> List<T> query(EntityManager manager, Class<T> entity, String attribute, List<Object> ids) {
        CriteriaQuery<T> query = manager.getCriteriaBuilder().createQuery(entity);
        Root<T> root = query.from(entity);
        return manager.createQuery(query.select(root).where(root.get(attribute).in(ids)))
                .getResultList();
    }

    Object idOf(Object entity) {
        Object id = managers.with(manager -> idOf(manager, entity));
        if (id == null) {
            throw new IllegalStateException("Cannot print a " + key.entity().getName() + " that has no id yet");
        }
        return id;
    }

    private static Object idOf(EntityManager manager, Object entity) {
        return manager.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(entity);
    }
}
