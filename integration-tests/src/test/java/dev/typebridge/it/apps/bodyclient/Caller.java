package dev.typebridge.it.apps.bodyclient;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.LocalDate;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;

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

    /** Writes and reads a line in a way of its own. */
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public static class OwnLines implements MessageBodyReader<Object>, MessageBodyWriter<Object> {

        @Override
        public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
            return type == Line.class;
        }

        @Override
        public Object readFrom(
                Class<Object> type,
                Type generic,
                Annotation[] annotations,
                MediaType media,
                MultivaluedMap<String, String> headers,
                InputStream body)
                throws IOException {
            Line line = new Line();
            line.quantity = -Integer.parseInt(new String(body.readAllBytes(), UTF_8).replaceAll("\\D", ""));
            return line;
        }

        @Override
        public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
            return type == Line.class;
        }

        @Override
        public void writeTo(
                Object line,
                Class<?> type,
                Type generic,
                Annotation[] annotations,
                MediaType media,
                MultivaluedMap<String, Object> headers,
                OutputStream body)
                throws IOException {
            body.write("{\"quantity\":7}".getBytes(UTF_8));
        }
    }

    @RegisterProvider(OwnLines.class)
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public interface OwnClient {
        @POST
        @Path("bodies/day")
        Day day(Day day);

        @POST
        @Path("bodies/line")
        Line line(Line line);
    }

    @GET
    @Path("own")
    @Produces(MediaType.TEXT_PLAIN)
    public String callWithOwnProviders(@Context UriInfo uri) {
        OwnClient client =
                RestClientBuilder.newBuilder().baseUri(uri.getBaseUri()).build(OwnClient.class);
        Day day = new Day();
        day.firstDay = LocalDate.of(2024, 3, 9);
        return client.line(new Line()).quantity + " " + client.day(day).firstDay;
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
