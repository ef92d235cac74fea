package dev.typebridge.it.apps.bodies;

import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

@Path("bodies")
@RequestScoped
public class Bodies {

    public static class Line {
        public Item item;
        public int quantity;
    }

    public static class Order {
        public LocalDate day;
        public List<Line> lines;
        public Map<Item, LocalDate> promised;
    }

    public static class Day {
        public LocalDate firstDay;
    }

    public static class Search {
        @JsonbNumberFormat(value = "#,##0.0", locale = "de")
        public BigDecimal price;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Order order(Order order) {
        return order;
    }

    @POST
    @Path("day")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Day day(Day day) {
        return day;
    }

    @POST
    @Path("line")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Line line(Line line) {
        return line;
    }

    @GET
    @Path("pattern")
    public String pattern(@QueryParam("day") String day) {
        return day;
    }

    @POST
    @Path("numbered")
    public String numbered(@QueryParam("n") int n, Line line) {
        return String.valueOf(n);
    }

    @GET
    @Path("formats")
    public String formats(@QueryParam("day") @JsonbDateFormat("yyyy/MM/dd") LocalDate day, @Bind Search search) {
        return day + " " + search.price;
    }
}
