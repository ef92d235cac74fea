package dev.typebridge.it.apps.documented;

import dev.typebridge.it.apps.documented.Documented.Range;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** No bean on Payara and TomEE. */
@Path("documented-unscoped")
public class Unscoped {

    @GET
    public String get(@Bind Range range) {
        return range.toString();
    }
}
