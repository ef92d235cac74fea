package dev.typebridge.it.apps.parameters;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.domain.Sku;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.Encoded;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;

@Path("values")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Values {

    /** An enum with spellings of its own. */
    public enum Size {
        SMALL,
        LARGE;

        public static Size fromString(String text) {
            return switch (text) {
                case "s" -> SMALL;
                case "l" -> LARGE;
                default -> throw new IllegalStateException("secret");
            };
        }
    }

    @GET
    @Path("three")
    public String three(@QueryParam("d") LocalDate d, @QueryParam("n") int n, @QueryParam("c") Color c) {
        return Show.all(d, n, c);
    }

    @GET
    @Path("max")
    public String max(@QueryParam("d") LocalDate d, @QueryParam("n") @Max(10) int n) {
        return Show.all(d, n);
    }

    @GET
    @Path("required")
    public String required(@QueryParam("d") @NotNull LocalDate d) {
        return Show.all(d);
    }

    @GET
    @Path("blank")
    public String blank(@QueryParam("d") LocalDate d, @QueryParam("q") String q) {
        return Show.all(d, q);
    }

    @GET
    @Path("default")
    public String withDefault(
            @QueryParam("n") @DefaultValue("10") int n,
            @QueryParam("d") @DefaultValue("2024-01-01") LocalDate d,
            @QueryParam("q") @DefaultValue("all") String q) {
        return Show.all(n, d, q);
    }

    @GET
    @Path("primitives")
    public String primitives(
            @QueryParam("n") int n, @QueryParam("b") boolean b, @QueryParam("x") double x, @QueryParam("w") Long w) {
        return Show.all(n, b, x, w);
    }

    @GET
    @Path("sku")
    public String sku(@QueryParam("s") Optional<Sku> s) {
        return Show.all(s);
    }

    @GET
    @Path("optionals")
    public String optionals(
            @QueryParam("n") OptionalInt n,
            @QueryParam("d") @DefaultValue("2024-01-01") Optional<LocalDate> d,
            @QueryParam("ids") Optional<List<Long>> ids) {
        return Show.all(n, d, ids);
    }

    @GET
    @Path("time")
    public String time(@QueryParam("t") OffsetDateTime t) {
        return Show.all(t);
    }

    @GET
    @Path("ids")
    public String ids(@QueryParam("ids") List<Integer> ids) {
        return Show.all(ids);
    }

    @GET
    @Path("ids-default")
    public String idsWithDefault(@QueryParam("ids") @DefaultValue("7,8") List<Integer> ids) {
        return Show.all(ids);
    }

    @GET
    @Path("containers")
    public String containers(
            @QueryParam("a") int[] a, @QueryParam("s") SortedSet<Color> s, @QueryParam("k") List<Sku> k) {
        return Show.all(Arrays.toString(a), s, k);
    }

    @GET
    @Path("names")
    public String names(@QueryParam("names") List<String> names) {
        return Show.all(names);
    }

    @GET
    @Path("tags")
    public String tags(@QueryParam("tags") @Delimiter(",") List<String> tags) {
        return Show.all(tags);
    }

    @GET
    @Path("prices")
    public String prices(@QueryParam("p") @NumberFormat BigDecimal p, @QueryParam("q") BigDecimal q) {
        return Show.all(p, q);
    }

    @GET
    @Path("price-default")
    public String priceWithDefault(@QueryParam("p") @DefaultValue("1,234") @NumberFormat BigDecimal p) {
        return Show.all(p);
    }

    @GET
    @Path("dotted")
    public String dotted(@QueryParam("days") List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate> days) {
        return Show.all(days);
    }

    @GET
    @Path("month-first")
    public String monthFirst(@QueryParam("days") List<@DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate> days) {
        return Show.all(days);
    }

    @GET
    @Path("size")
    public String size(@QueryParam("size") Size size) {
        return Show.all(size);
    }

    @GET
    @Path("encoded")
    public String encoded(@QueryParam("q") @Encoded String q, @QueryParam("all") @Encoded List<String> all) {
        return Show.all(q, all);
    }

    @GET
    @Path("encoded-method")
    @Encoded
    public String encodedMethod(@QueryParam("names") List<String> names) {
        return Show.all(names);
    }
}
