package dev.typebridge.it.apps.intercepted;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Takes one form in each way that a form can be bound. */
@Path("letters")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Letters {

    public record Letter(String title, int copies) {}

    /** Reads from one text too. */
    public record Heading(String title) {}

    public static class Located {
        private final Letter letter;

        Located(Letter letter) {
            this.letter = letter;
        }

        @POST
        @Produces("text/plain;charset=UTF-8")
        public String post() {
            return show(letter);
        }
    }

    public static class Draft {
        @Max(1)
        public int copies;
    }

    /** Reads the form before the method does, as a check of a form token would. */
    @Provider
    public static class StreamThief implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) throws IOException {
            if (request.getHeaderString("X-Steal") != null) {
                request.getEntityStream().readAllBytes();
            }
        }
    }

    private static String show(Letter letter) {
        return Show.all(letter.title(), letter.copies());
    }

    @POST
    @Path("body")
    public String body(@Bind Letter letter) {
        return show(letter);
    }

    @GET
    @Path("body")
    public String query(@Bind Letter letter) {
        return show(letter);
    }

    @POST
    @Path("marked")
    public String marked(@HeaderParam(ArgumentResolver.SLOT) @Bind Letter letter) {
        return show(letter);
    }

    @POST
    @Path("named")
    public String named(@FormParam("*") @DefaultValue("") Letter letter) {
        return show(letter);
    }

    @POST
    @Path("beside")
    public String beside(
            @FormParam("title") String title,
            @FormParam("copies") List<Integer> copies,
            @HeaderParam(ArgumentResolver.SLOT) @Bind Letter letter) {
        return Objects.equals(title, letter.title()) && copies.equals(List.of(letter.copies()))
                ? show(letter)
                : Show.all(title, copies, letter);
    }

    @POST
    @Path("heading")
    public String heading(@FormParam("heading") @DefaultValue("") Heading heading) {
        return heading.title();
    }

    @Path("located")
    public Located located(@FormParam("*") @DefaultValue("") Letter letter) {
        return new Located(letter);
    }

    @DELETE
    @Path("body")
    public String delete(@Bind Letter letter) {
        return show(letter);
    }

    @POST
    @Path("later-body")
    public CompletionStage<String> laterBody(@Bind Letter letter) {
        return CompletableFuture.completedFuture(show(letter));
    }

    @POST
    @Path("later-marked")
    public CompletionStage<String> laterMarked(@HeaderParam(ArgumentResolver.SLOT) @Bind Letter letter) {
        return laterBody(letter);
    }

    @POST
    @Path("later-named")
    public CompletionStage<String> laterNamed(@FormParam("*") @DefaultValue("") Letter letter) {
        return laterBody(letter);
    }

    @POST
    @Path("later-thread")
    public CompletionStage<String> laterThread(@FormParam("*") @DefaultValue("") Letter letter) {
        return CompletableFuture.completedFuture(Thread.currentThread().getName());
    }

    @POST
    @Path("sealed")
    @Interceptors.Sealed
    public String sealed(@HeaderParam(ArgumentResolver.SLOT) @Bind Letter letter) {
        return show(letter);
    }

    @POST
    @Path("dynamic")
    public String dynamic(@HeaderParam(ArgumentResolver.SLOT) @Bind Letter letter) {
        return show(letter);
    }

    @POST
    @Path("json")
    @Consumes(MediaType.APPLICATION_JSON)
    public String json(@QueryParam("n") int n, @Valid Draft draft) {
        return Show.all(n, draft.copies);
    }

    @POST
    @Path("fields")
    public String fields(@QueryParam("n") int n, @FormParam("copies") int copies) {
        return Show.all(n, copies);
    }
}
