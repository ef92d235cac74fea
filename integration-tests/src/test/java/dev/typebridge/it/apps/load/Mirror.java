package dev.typebridge.it.apps.load;

import dev.typebridge.Converter;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converts;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Vetoed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.util.Map;

/** Answers with what it was given. */
@Path("mirror")
@RequestScoped
@Produces("text/plain")
public class Mirror {

    /** Knows which converter has made it. */
    public record Stamp(String text, String maker) {}

    public record Entry(@NumberFormat BigDecimal price, Map<String, Integer> counts, Stamp first, Stamp second) {}

    /** No bean, so that only the registry brings it in. */
    @Vetoed
    static final class Guest implements Converter<String, Stamp> {
        @Override
        public Stamp convert(String text) {
            return new Stamp(text, "guest");
        }
    }

    @ApplicationScoped
    public static class Stamps {

        private final Object guest = new Guest();

        @Inject
        ConverterRegistry registry;

        @Converts
        Stamp parse(String text) {
            return new Stamp(text, "bean");
        }

        synchronized boolean toggle() {
            boolean removed = registry.unregister(guest);
            if (!removed) {
                registry.register(guest, 1);
            }
            return !removed;
        }
    }

    @Inject
    Stamps stamps;

    @GET
    @Path("{id}")
    public String parameters(
            @PathParam("id") long id,
            @QueryParam("first") Stamp first,
            @QueryParam("price") @NumberFormat BigDecimal price,
            @QueryParam("counts") @DefaultValue("") Map<String, Integer> counts,
            @QueryParam("second") Stamp second) {
        return object(id, new Entry(price, counts, first, second));
    }

    @POST
    @Path("{id}")
    public String object(@PathParam("id") long id, @Bind Entry entry) {
        return id + " " + entry.price() + " " + entry.counts() + " "
                + entry.first().text() + " " + entry.second().text() + " by "
                + entry.first().maker() + " and " + entry.second().maker();
    }

    @GET
    @Path("toggle")
    public boolean toggle() {
        return stamps.toggle();
    }
}
