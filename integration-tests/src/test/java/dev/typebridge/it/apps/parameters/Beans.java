package dev.typebridge.it.apps.parameters;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.domain.Show;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

@Path("beans")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Beans {

    @GET
    public String bean(@BeanParam @Valid Filter filter, @QueryParam("n") int n) {
        return Show.all(filter, n);
    }

    @GET
    @Path("direct")
    public String direct(
            @QueryParam("from") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate start,
            @QueryParam("min") @DefaultValue("1") @Min(1) int least) {
        return Show.all(start, least);
    }

    @Path("days/{day}")
    public Day day(@PathParam("day") LocalDate day, @QueryParam("shifts") List<Integer> shifts) {
        return new Day(Show.all(day, shifts));
    }

    @Path("turns")
    public Day turns(@QueryParam("v") @DefaultValue("2") List<Integer> turns) {
        return new Day(Show.all(turns));
    }

    @Path("unknown")
    public Object unknown() {
        return new Hidden();
    }

    /** A sub-resource. */
    @Produces("text/plain;charset=UTF-8")
    public static class Day {
        private final String located;

        Day(String located) {
            this.located = located;
        }

        @GET
        public String at(@QueryParam("at") LocalTime at, @QueryParam("ids") List<Integer> ids) {
            return located + " " + Show.all(at, ids);
        }
    }

    /** A sub-resource whose class no declaration tells. */
    @Produces("text/plain;charset=UTF-8")
    public static class Hidden {
        @GET
        public String on(
                @QueryParam("on") List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate> on, @QueryParam("n") int n) {
            return Show.all(on, n);
        }
    }
}
