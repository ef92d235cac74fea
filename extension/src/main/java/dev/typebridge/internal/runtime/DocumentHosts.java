package dev.typebridge.internal.runtime;

import dev.typebridge.internal.openapi.DocumentHost;
import dev.typebridge.internal.runtime.cxf.TomEeDocuments;
import dev.typebridge.internal.type.Types;

/** Recognizes the servers whose OpenAPI implementations differ. They do not show themselves before they call a filter. */
public final class DocumentHosts implements DocumentHost {

    @Override
    public boolean runsConfiguredFilter() {
        return !Types.isPresent(TomEeDocuments.REGISTRATION);
    }

    @Override
    public boolean injectsFilters() {
        return Types.isPresent("io.quarkus.smallrye.openapi.OpenApiFilter");
    }
}
