package dev.typebridge.internal.jpa;

import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Queries one type of entity by id. */
record EntityFinder(EntityKey key, EntityManagers managers) {

    /** Oracle takes no more values in one IN. */
    private static final int IDS_PER_QUERY = 1_000;

    Optional<Object> find(Object id) {
        // For another spelling of an id, find() would make a second instance of the row, with that spelling as its id.
        return key.hasSeveralSpellings()
                ? Optional.ofNullable(findAll(List.of(id)).get(id))
                : managers.with(manager -> find(manager, id));
    }

    private Optional<Object> find(EntityManager manager, Object id) {
        try {
            return Optional.ofNullable(manager.find(key.entity(), id));
        } catch (RuntimeException failure) {
            String attribute = key.attribute();
            if (attribute != null && new IdQuery(manager, key.entity(), attribute).isToBlame(id, failure)) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    /** Gives the entities that exist, by the ids as they were asked for, which must be distinct. */
    Map<Object, Object> findAll(List<Object> ids) {
        return ids.isEmpty() ? new HashMap<>() : managers.with(manager -> findAll(manager, ids));
    }

    private Map<Object, Object> findAll(EntityManager manager, List<Object> ids) {
        Map<Object, Object> found = new HashMap<>();
        String attribute = key.attribute();
        if (attribute == null) {
            ids.forEach(id -> find(manager, id).ifPresent(entity -> found.put(id, entity)));
            return found;
        }
        IdQuery query = new IdQuery(manager, key.entity(), attribute);
        for (int from = 0; from < ids.size(); from += IDS_PER_QUERY) {
            List<Object> some = ids.subList(from, Math.min(from + IDS_PER_QUERY, ids.size()));
            found.putAll(key.hasSeveralSpellings() ? IdMatching.match(some, query::rows) : query.rows(some));
        }
        return found;
    }

    Object idOf(Object entity) {
        Object id = managers.with(
                manager -> new EntityIds(manager.getEntityManagerFactory().getPersistenceUnitUtil()).of(entity, key));
        if (id == null) {
            throw new IllegalStateException("Cannot print a " + key.entity().getName() + " whose id is not known."
                    + " Persist it first, or print the id itself.");
        }
        return id;
    }
}
