package dev.typebridge.it.apps.archive;

import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.EntityPart;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Takes uploads, and may hold on to them after their request. */
@Path("archive")
@ApplicationScoped
@Produces("text/plain")
public class Archive {

    public record Upload(String title, EntityPart file) {}

    private final List<EntityPart> held = new CopyOnWriteArrayList<>();

    @POST
    public String take(@QueryParam("hold") boolean hold, @Bind Upload upload) throws IOException {
        if (hold) {
            held.add(upload.file());
        }
        return checksumOf(upload.file());
    }

    @POST
    @Path("text")
    public String text(@FormParam("note") String note, @HeaderParam(ArgumentResolver.SLOT) @Bind Upload upload) {
        return summaryOf(upload.title()) + " " + summaryOf(note);
    }

    public static String summaryOf(String text) {
        return text == null ? "none" : text.length() + "/" + text.hashCode();
    }

    /** Reads with the thread interrupted, which would close a channel for good. */
    @GET
    @Path("held")
    public String held() throws IOException {
        System.gc();
        Thread.currentThread().interrupt();
        try {
            return checksumOf(held.get(0));
        } finally {
            Thread.interrupted();
        }
    }

    @GET
    @Path("drop")
    public String drop() {
        held.clear();
        System.gc();
        return "dropped";
    }

    @GET
    @Path("pid")
    public long pid() {
        return ProcessHandle.current().pid();
    }

    private static String checksumOf(EntityPart part) throws IOException {
        try (CheckedInputStream content = new CheckedInputStream(part.getContent(), new CRC32())) {
            return content.transferTo(OutputStream.nullOutputStream()) + "/"
                    + content.getChecksum().getValue();
        }
    }
}
