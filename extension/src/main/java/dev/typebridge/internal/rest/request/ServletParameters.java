package dev.typebridge.internal.rest.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The form as a servlet container has parsed it. This interface loads without the Servlet API. */
public interface ServletParameters {

    ServletParameters NONE = () -> Optional.of(Map.of());

    /** Gives the fields that are not from the query, or empty if the container has refused the form. */
    Optional<Map<String, List<String>>> form();
}
