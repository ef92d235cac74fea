package dev.typebridge.it.apps.clients;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.catalogue.Item;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** The client of another service, as applications declare it. Its filter answers, so nothing is sent. */
@RegisterRestClient(baseUri = "http://127.0.0.1:0")
@RegisterProvider(Remote.Answering.class)
@Path("remote")
@Produces(MediaType.TEXT_PLAIN)
public interface Remote {

    class Answering implements ClientRequestFilter {
        @Override
        public void filter(ClientRequestContext request) {
            URI uri = request.getUri();
            String query = Stream.of(uri.getQuery().split("&")).sorted().collect(Collectors.joining("&"));
            request.abortWith(Response.ok(uri.getPath() + " " + query, MediaType.TEXT_PLAIN)
                    .build());
        }
    }

    @GET
    @Path("{item}")
    String find(
            @PathParam("item") Item item,
            @QueryParam("d") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @QueryParam("s") List<Item> others);
}
