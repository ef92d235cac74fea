package dev.typebridge.it.apps.documented;

import dev.typebridge.bind.NotBound;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

@Path("documented")
@RequestScoped
public class Documented {

    public record Range(
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate from, LocalDate to) {}

    public enum Status {
        OPEN,
        SHIPPED
    }

    public record Search(
            @NotNull @Size(max = 80) String q,
            Set<Status> status,
            Range placed,
            @Max(100) int limit,
            List<Range> gaps,
            Map<String, Item> picks,
            long shop,
            String internal,
            @NotBound boolean admin) {}

    public static class Line {
        public Item item;
    }

    @GET
    @Path("shops/{shop: \\d+}")
    public String search(@Bind @Valid Search search) {
        return search.toString();
    }

    @POST
    @Path("form")
    public String form(@Bind(only = "from") Range range) {
        return range.toString();
    }

    @GET
    @Path("values")
    public String values(
            @QueryParam("item") Item item,
            @QueryParam("items") List<Item> items,
            @QueryParam("day") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @QueryParam("n") int n,
            @HeaderParam(ArgumentResolver.SLOT) Locale locale,
            ZoneId zone) {
        return "";
    }

    @POST
    @Path("lines")
    @Consumes(MediaType.APPLICATION_JSON)
    public String beside(@QueryParam("r") @DefaultValue("") Range range, Line line) {
        return "";
    }

    public enum Fit {
        SMALL,
        @JsonbProperty("2xl")
        XXL
    }

    public record Shirt(Fit member) {}

    @GET
    @Path("sizes")
    public String sizes(@QueryParam("size") @DefaultValue("XXL") Fit size, @Bind Shirt shirt) {
        return "";
    }

    @POST
    @Path("resolved")
    public String resolved(Locale locale) {
        return "";
    }
}
