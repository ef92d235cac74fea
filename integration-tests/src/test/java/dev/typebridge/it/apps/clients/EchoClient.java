package dev.typebridge.it.apps.clients;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletionStage;

@Produces(MediaType.TEXT_PLAIN)
public interface EchoClient extends AutoCloseable {

    record Code(String value) {}

    enum Size {
        SMALL,
        @JsonbProperty("2xl")
        XXL
    }

    record Range(
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate from, List<Item> items, Map<String, Integer> sizes) {}

    class Filter {
        @QueryParam("day")
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate day;

        @QueryParam("s")
        public Optional<Item> item = Optional.empty();

        @QueryParam("t")
        public String text = "x";

        @QueryParam("d")
        public List<@DateTimeFormat(pattern = "dd.MM.") MonthDay> days = List.of(MonthDay.of(3, 9));

        @HeaderParam("X-Item")
        public Item header = Item.FIRST;
    }

    class Accessors {
        @QueryParam("day")
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        private LocalDate day;

        public LocalDate getDay() {
            return day;
        }

        public void setDay(LocalDate day) {
            this.day = day;
        }
    }

    @Produces(MediaType.TEXT_PLAIN)
    interface Shelf {
        @GET
        @Path("{day}")
        String on(
                @PathParam("day") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
                @QueryParam("t") @Delimiter(";") List<Item> items);
    }

    @GET
    @Path("q")
    String day(@QueryParam("d") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day);

    @GET
    @Path("q")
    String sizes(@QueryParam("s") Size size, @QueryParam("t") List<Size> sizes);

    @GET
    @Path("q")
    String undecorated(@QueryParam("d") LocalDate day);

    @GET
    @Path("q")
    String days(@QueryParam("d") List<@DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate> days);

    @GET
    @Path("q")
    String items(@QueryParam("s") List<Item> items);

    @GET
    @Path("q")
    String array(@QueryParam("s") Item[] items, @QueryParam("n") Integer[] numbers);

    @GET
    @Path("q")
    String optional(
            @QueryParam("s") Optional<Item> item, @QueryParam("n") OptionalInt number, @QueryParam("z") int last);

    @GET
    @Path("q")
    String delimited(@QueryParam("t") @Delimiter(";") List<String> tags);

    @GET
    @Path("q")
    String number(@QueryParam("p") @NumberFormat(locale = "de") double price, @QueryParam("c") Code code);

    @GET
    @Path("q")
    String bean(@BeanParam Filter filter);

    @GET
    @Path("q")
    String object(@QueryParam("r") @DefaultValue("") Range range);

    @GET
    @Path("q")
    String bound(@HeaderParam(ArgumentResolver.SLOT) @Bind("r") Range range);

    @GET
    @Path("q")
    String map(@QueryParam("m") Map<String, Item> items);

    @GET
    @Path("q")
    String bytes(@QueryParam("b") byte[] bytes);

    @GET
    @Path("q")
    String primitives(@QueryParam("n") int[] numbers);

    @GET
    @Path("q")
    String dates(@QueryParam("at") Date at, @HeaderParam("If-Modified-Since") Date since);

    @GET
    @Path("q")
    String textless(@HeaderParam("r") Range range);

    @GET
    @Path("q")
    String accessors(@BeanParam Accessors bean);

    @GET
    @Path("q")
    CompletionStage<String> later(@QueryParam("s") List<Item> items, @QueryParam("o") Optional<Item> none);

    @GET
    @Path("q")
    String headers(@HeaderParam("X-Days") List<Item> items, @HeaderParam("X-None") Optional<Item> none);

    @GET
    @Path("q")
    String header(@HeaderParam("X-Days") Set<@DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate> days);

    @GET
    @Path("{p}")
    String merged(@PathParam("p") List<String> names);

    @GET
    @Path("q")
    String cookie(@CookieParam("c") @NumberFormat(locale = "de") double price);

    @GET
    @Path("q")
    String cookies(@CookieParam("a") Optional<Item> some, @CookieParam("b") Optional<Item> none);

    @GET
    @Path("q")
    String plain(@QueryParam("n") List<Integer> numbers);

    @Path("page/{n}")
    Shelf page(@PathParam("n") @NumberFormat(pattern = "000") int number);

    @Path("shelf/{item}")
    Shelf shelf(@PathParam("item") Item item);

    @GET
    @Path("q")
    String resolved(@HeaderParam(ArgumentResolver.SLOT) Locale locale);

    @GET
    @Path("{p}")
    String everywhere(
            @PathParam("p") Item path,
            @MatrixParam("m") List<Item> matrix,
            @HeaderParam("X-Items") List<Item> header,
            @CookieParam("c") Item cookie);

    @POST
    @Path("form")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    String form(
            @FormParam("d") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @FormParam("s") Set<Item> items,
            @FormParam("o") Optional<Item> none);

    @Override
    void close();
}
