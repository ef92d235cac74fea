package dev.typebridge.it.apps.parameters;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.domain.Sku;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

@Path("sources")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Sources {

    @POST
    @Path("{p}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String all(
            @PathParam("p") LocalDate p,
            @MatrixParam("m") LocalDate m,
            @QueryParam("q") LocalDate q,
            @HeaderParam("X-Day") LocalDate h,
            @CookieParam("c") LocalDate c,
            @FormParam("f") LocalDate f) {
        return Show.all(p, m, q, h, c, f);
    }

    @POST
    @Path("lists/{p}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String lists(
            @PathParam("p") List<Integer> p,
            @MatrixParam("m") List<Integer> m,
            @HeaderParam("X-Ids") List<Integer> h,
            @FormParam("f") List<Integer> f,
            @FormParam("s") List<String> s) {
        return Show.all(p, m, h, f, s);
    }

    @PUT
    @Path("put")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public String put(@FormParam("f") List<Integer> f, @FormParam("s") @NotBlank String s) {
        return Show.all(f, s);
    }

    @GET
    @Path("header")
    public String header(@HeaderParam("X-Request-Id") @NotNull UUID id) {
        return Show.all(id);
    }

    @GET
    @Path("products/{sku}")
    public String product(@PathParam("sku") Sku sku) {
        return Show.all(sku);
    }

    @GET
    @Path("language")
    public String language(@HeaderParam("Accept-Language") @DefaultValue("fr") Locale language) {
        return Show.all(language);
    }
}
