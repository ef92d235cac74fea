package dev.typebridge.it.apps.echo;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Clients of other services, which are never called. The application must deploy with them, with the jar and without. */
public interface Elsewhere {

    /** No server could read these parameters. */
    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    @Path("registered")
    interface Registered {
        @GET
        String find(@QueryParam("m") Map<String, String> map, @QueryParam("any") Object any);
    }

    @Path("unregistered")
    interface Unregistered {
        @GET
        String find(@QueryParam("n") @DefaultValue("10f") float number, @QueryParam("tags") List<String> tags);
    }
}
