package dev.typebridge.it.apps.uploads;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.EntityPart;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

@Path("uploads")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Uploads {

    public record Album(String title, LocalDate taken, EntityPart cover, List<EntityPart> photos) {}

    @POST
    public String upload(@Bind Album album) throws IOException {
        List<String> photos = new ArrayList<>();
        for (EntityPart photo : album.photos()) {
            photos.add(describe(photo));
        }
        return Show.all(album.title(), album.taken(), album.cover() == null ? null : describe(album.cover()), photos);
    }

    private static String describe(EntityPart part) throws IOException {
        return part.getFileName().orElse("unnamed") + " " + part.getMediaType().getSubtype() + " "
                + part.getContent(String.class);
    }
}
