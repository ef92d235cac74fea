package dev.typebridge.it.apps.clients;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.MaskFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.echo.Echo;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.ext.QueryParamStyle;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Calls the echo resource through interfaces whose declarations a client describes badly. */
@Path("odd")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Oddities {

    private static final LocalDate DAY = LocalDate.of(2024, 3, 9);

    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    @Path("{item}")
    @Produces(MediaType.TEXT_PLAIN)
    public interface Templated {
        @GET
        String get(@PathParam("item") Item item);
    }

    public interface Finder<K> {
        @GET
        @Path("{key}")
        @Produces(MediaType.TEXT_PLAIN)
        String find(@PathParam("key") K key, @QueryParam("other") K other);
    }

    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    public interface ItemFinder extends Finder<Item> {}

    @Produces(MediaType.TEXT_PLAIN)
    public interface Alike {
        @GET
        @Path("q")
        String dots(@QueryParam("d") List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate> days);

        @GET
        @Path("q")
        String slashes(@QueryParam("d") List<@DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate> days);

        @GET
        @Path("q")
        String masked(@QueryParam("m") @DefaultValue("00-00") @MaskFormat("##-##") String code);

        @GET
        @Path("q")
        String items(@QueryParam("s") List<Item> items);
    }

    /** CXF reads the annotations of setters, and RESTEasy those of getters. */
    public static class Span {
        private LocalDate from = DAY;

        @QueryParam("from")
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate getFrom() {
            return from;
        }

        @QueryParam("from")
        public void setFrom(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate from) {
            this.from = from;
        }
    }

    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    @Produces(MediaType.TEXT_PLAIN)
    public interface Spans {
        @GET
        @Path("q")
        String get(@BeanParam Span span);
    }

    @GET
    @Path("{name}")
    public String call(@PathParam("name") String name, @Context UriInfo uri) {
        RestClientBuilder builder = Echo.client(uri);
        try {
            return switch (name) {
                case "templated" -> builder.build(Templated.class).get(Item.FIRST);
                case "generic" -> builder.build(ItemFinder.class).find(Item.FIRST, Item.SECOND);
                case "accessors" -> builder.build(Spans.class).get(new Span());
                case "alike" -> builder.build(Alike.class).slashes(List.of(DAY));
                case "masked" -> builder.build(Alike.class).masked("1234");
                case "unprintable" -> builder.build(Alike.class).masked("x");
                case "brackets" ->
                    builder.queryParamStyle(QueryParamStyle.ARRAY_PAIRS)
                            .build(Alike.class)
                            .items(List.of(Item.FIRST, Item.SECOND));

                default -> throw new NotFoundException();
            };
        } catch (RuntimeException e) {
            return Failures.describe(e);
        }
    }
}
