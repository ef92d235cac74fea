package dev.typebridge.it.apps.models;

import dev.typebridge.models.BuiltSearch;
import dev.typebridge.models.PagedSearch;
import dev.typebridge.models.Person;
import dev.typebridge.models.Purchase;
import dev.typebridge.models.Search;
import dev.typebridge.models.UserId;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;

/** Binds what the compilers of Kotlin and Lombok have made. */
@Path("models")
@Produces("text/plain")
@RequestScoped
public class Models {

    @GET
    @Path("kotlin")
    public String kotlin(@Bind @Valid Search search) {
        return search.toString();
    }

    @GET
    @Path("person")
    public String person(@QueryParam("person") Person person) {
        return String.valueOf(person);
    }

    @GET
    @Path("value")
    public String value(@QueryParam("user") UserId user) {
        return String.valueOf(user);
    }

    @GET
    @Path("purchase")
    public String purchase(@Bind Purchase purchase) {
        return purchase.toString();
    }

    @GET
    @Path("lombok")
    public String lombok(@Bind BuiltSearch search) {
        return search.toString();
    }

    @GET
    @Path("inherited")
    public String inherited(@Bind PagedSearch search) {
        return search.toString();
    }
}
