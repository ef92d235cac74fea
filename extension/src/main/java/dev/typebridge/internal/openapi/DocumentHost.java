package dev.typebridge.internal.openapi;

import dev.typebridge.internal.type.Adapters;

/** A service that tells how the server treats the filter of an OpenAPI document. */
public interface DocumentHost {

    DocumentHost KNOWN = Adapters.load(DocumentHost.class);

    /** Tells whether the server runs a filter that a library's configuration names. If not, its adapter corrects the document. */
    boolean runsConfiguredFilter();

    /** Tells whether the server would take the application's filter from CDI. */
    boolean injectsFilters();
}
