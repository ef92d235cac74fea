package dev.typebridge.it.apps.bodies;

import dev.typebridge.it.apps.catalogue.Item;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Bodies that are no plain beans. */
@Path("shapes")
@RequestScoped
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class Shapes {

    public enum Colour {
        RED,
        GREEN
    }

    public record Entry(LocalDate day, Item item) {}

    public static class Page<T> {
        public List<T> entries;
    }

    public static class Values {
        public double real;
        public int count;
        public boolean flag;
        public Colour colour;
        public Item item;
    }

    public static class Made {
        @Size(min = 1)
        public final String name;

        @Min(1)
        public final int count;

        @JsonbCreator
        public Made(@JsonbProperty("title") String name, @JsonbProperty("pieces") int count) {
            this.name = name;
            this.count = count;
        }
    }

    @POST
    @Path("items")
    public List<Item> items(List<Item> items) {
        return items;
    }

    @POST
    @Path("moments")
    public List<Instant> moments(List<Instant> moments) {
        return moments;
    }

    @POST
    @Path("calendar")
    public Map<LocalDate, List<Item>> calendar(Map<LocalDate, List<Item>> calendar) {
        return calendar;
    }

    @POST
    @Path("page")
    public Page<Entry> page(Page<Entry> page) {
        return page;
    }

    @POST
    @Path("values")
    @Produces(MediaType.TEXT_PLAIN)
    public String values(Values values) {
        return values.real + " " + values.count + " " + values.item;
    }

    @POST
    @Path("made")
    @Produces(MediaType.TEXT_PLAIN)
    public String made(@Valid Made made) {
        return made.name;
    }
}
