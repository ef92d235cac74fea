package dev.typebridge.it.apps.ordinary;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Uses nothing of Typebridge. */
@Path("notes")
@RequestScoped
public class Notes {

    public static class Note {
        public String text;
        public Author author;
        public List<Note> replies;
    }

    public record Author(@Size(max = 80) String name) {}

    @Schema(description = "No operation refers to it")
    public static class Event {
        public Author author;
    }

    @GET
    public List<Note> all(
            @QueryParam("tag") List<String> tags,
            @QueryParam("limit") @DefaultValue("20") int limit,
            @HeaderParam("Trace") String trace) {
        return List.of();
    }

    @PUT
    @Path("{id: \\d+}")
    @Consumes("application/json")
    public Note put(@PathParam("id") long id, Note note) {
        return note;
    }

    @POST
    @Consumes("application/x-www-form-urlencoded")
    public String post(@FormParam("text") String text, @FormParam("rank") int rank) {
        return text;
    }
}
