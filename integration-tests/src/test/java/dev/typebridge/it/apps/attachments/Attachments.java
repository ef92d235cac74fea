package dev.typebridge.it.apps.attachments;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.echo.Echo;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Sends itself a file through a MicroProfile client. */
@Path("attachments")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Attachments {

    public record Note(
            String item,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            EntityPart file) {}

    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    public interface PartsClient {
        @POST
        @Path("attachments")
        @Consumes(MediaType.MULTIPART_FORM_DATA)
        @Produces(MediaType.TEXT_PLAIN)
        String send(List<EntityPart> parts);
    }

    /** For Jersey, whose client forgets what a list holds. */
    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    public interface TypedClient {
        @POST
        @Path("attachments")
        @Consumes(MediaType.MULTIPART_FORM_DATA)
        @Produces(MediaType.TEXT_PLAIN)
        String send(GenericEntity<List<EntityPart>> parts);
    }

    /** For Quarkus. */
    public interface FileClient {
        @POST
        @Path("attachments")
        @Consumes(MediaType.MULTIPART_FORM_DATA)
        @Produces(MediaType.TEXT_PLAIN)
        String send(
                @FormParam("item") Item item,
                @FormParam("day") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
                @FormParam("file") File file);
    }

    @POST
    public String receive(@Bind Note note) throws IOException {
        return note.item() + " " + note.day() + " " + note.file().getContent(String.class);
    }

    @GET
    @Path("parts")
    public String parts(@Context UriInfo uri, @QueryParam("typed") boolean typed) throws IOException {
        List<EntityPart> parts;
        try {
            parts = List.of(
                    EntityPart.withName("item").content("A-1").build(),
                    EntityPart.withName("day").content("09.03.2024").build(),
                    EntityPart.withName("file")
                            .fileName("a.txt")
                            .content("hello")
                            .mediaType(MediaType.TEXT_PLAIN)
                            .build());
        } catch (UnsupportedOperationException e) {
            return "This runtime cannot make an EntityPart";
        }
        return typed
                ? Echo.self(uri).build(TypedClient.class).send(new GenericEntity<>(parts) {})
                : Echo.self(uri).build(PartsClient.class).send(parts);
    }

    @GET
    @Path("file")
    public String file(@Context UriInfo uri) throws IOException {
        File file =
                Files.writeString(Files.createTempFile("note", ".txt"), "hello").toFile();
        try {
            return Echo.self(uri).build(FileClient.class).send(Item.FIRST, LocalDate.of(2024, 3, 9), file);
        } finally {
            Files.delete(file.toPath());
        }
    }
}
