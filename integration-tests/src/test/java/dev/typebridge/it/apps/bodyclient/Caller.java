package dev.typebridge.it.apps.bodyclient;

import dev.typebridge.it.apps.bodies.Bodies.Day;
import dev.typebridge.it.apps.bodies.Bodies.Line;
import dev.typebridge.it.apps.catalogue.Item;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Calls its own application through a MicroProfile client. */
@Path("caller")
@RequestScoped
public class Caller {

    /** Payara would take an interface with a path of its own for a resource. */
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public interface BodiesClient {
        @POST
        @Path("bodies/day")
        Day day(Day day);

        @POST
        @Path("bodies/line")
        Line line(Line line);

        /** The answer has members that the type lacks, which each runtime's own configuration allows. */
        @POST
        @Path("bodies/line")
        Day unknownMembers(Line line);

        @GET
        @Path("bodies/pattern")
        @Produces(MediaType.TEXT_PLAIN)
        String pattern(@QueryParam("day") LocalDate day);
    }

    @GET
    @Produces(MediaType.TEXT_PLAIN)
    public String call(@Context UriInfo uri) {
        BodiesClient client =
                RestClientBuilder.newBuilder().baseUri(uri.getBaseUri()).build(BodiesClient.class);
        Day day = new Day();
        day.firstDay = LocalDate.of(2024, 3, 9);
        Line line = new Line();
        line.item = Item.FIRST;
        return client.day(day).firstDay + " " + client.line(line).item + " " + client.pattern(day.firstDay) + " "
                + client.unknownMembers(line).firstDay;
    }
}
