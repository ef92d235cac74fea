package dev.typebridge.it.apps.joda;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Optional;
import org.joda.time.DateTime;
import org.joda.time.LocalDate;
import org.joda.time.LocalTime;

@Path("diary")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Diary {

    public record Visit(
            @DateTimeFormat(pattern = "dd.MM.yyyy", zone = "Europe/Berlin")
            DateTime from,

            List<LocalDate> days,
            Optional<LocalTime> at) {}

    @GET
    @Path("day/{day}")
    public String day(@PathParam("day") LocalDate day, @QueryParam("at") @DefaultValue("09:00") LocalTime at) {
        return day + " " + at;
    }

    @GET
    @Path("moment")
    public String moment(@QueryParam("m") DateTime moment) {
        return String.valueOf(moment);
    }

    @GET
    @Path("since")
    public String since(@QueryParam("d") @DateTimeFormat(pattern = "dd.MM.yyyy") DateTime since) {
        return since.toLocalDateTime().toString();
    }

    @GET
    @Path("days")
    public String days(@QueryParam("d") List<LocalDate> days) {
        return days.toString();
    }

    @GET
    @Path("visit")
    public String visit(@Bind Visit visit) {
        return visit.from() + " " + visit.days() + " " + visit.at();
    }
}
