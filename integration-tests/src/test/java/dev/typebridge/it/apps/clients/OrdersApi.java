package dev.typebridge.it.apps.clients;

import dev.typebridge.bind.BindingResult;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Delimiter;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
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
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** One interface for the server and its clients. */
@RegisterRestClient(baseUri = "http://127.0.0.1:0")
@Path("shared")
@Produces(MediaType.TEXT_PLAIN)
public interface OrdersApi {

    record Line(Item item, int count) {}

    record Search(String text, EchoClient.Range range, List<Line> lines, Map<String, Object> extras) {}

    record Located(
            @HeaderParam("X-Item") Item header,
            @CookieParam("c") String cookie,
            @QueryParam("q") String text,
            @DefaultValue("A-1") List<Item> items) {}

    @GET
    @Path("daily")
    String daily(
            @QueryParam("day") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            @QueryParam("item") List<Item> items,
            @QueryParam("spare") Optional<Item> spare);

    @GET
    @Path("search")
    String search(@QueryParam("*") @DefaultValue("") EchoClient.Range range);

    @GET
    @Path("all")
    String all(@QueryParam("*") @DefaultValue("") Map<String, String> all);

    @GET
    @Path("bound")
    String bound(@Bind Search search);

    @POST
    @Path("bound")
    String posted(@Bind Search search);

    @GET
    @Path("marked")
    String marked(@HeaderParam(ArgumentResolver.SLOT) @Bind("s") Search search);

    @POST
    @Path("marked")
    String markedForm(@HeaderParam(ArgumentResolver.SLOT) @Bind Search search);

    @POST
    @Path("beside")
    @Consumes(MediaType.TEXT_PLAIN)
    String beside(@HeaderParam(ArgumentResolver.SLOT) @Bind Search search, String body);

    @POST
    @Path("outcome")
    String outcome(@Bind BindingResult<Line> line);

    @GET
    @Path("located")
    String located(@HeaderParam(ArgumentResolver.SLOT) @Bind Located located);

    @POST
    @Path("form")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    String form(
            @FormParam("r") @DefaultValue("") EchoClient.Range range,
            @FormParam("d") List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate> days);

    @GET
    @Path("times")
    String times(
            @QueryParam("date") Date date,
            @QueryParam("offset") OffsetDateTime offset,
            @QueryParam("zoned") ZonedDateTime zoned,
            @QueryParam("wait") Duration wait,
            @HeaderParam("X-Date") Date header);

    @GET
    @Path("scalars")
    String scalars(
            @QueryParam("locale") Locale locale,
            @QueryParam("zone") TimeZone zone,
            @QueryParam("share") @NumberFormat(pattern = "0.#%") BigDecimal share,
            @QueryParam("text") Optional<String> text);

    record Due(@DateTimeFormat(style = "S-") LocalDate day, int count) {}

    @GET
    @Path("count")
    String count(@QueryParam("n") @NumberFormat(pattern = "#,##0.###") int n);

    @GET
    @Path("fixed")
    String fixed(
            @QueryParam("n") @NumberFormat(pattern = "#,##0.###", locale = "en") int n,
            @QueryParam("day") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day);

    @GET
    @Path("order")
    String order(@QueryParam("due") @DefaultValue("") Due due);

    @GET
    @Path("semicolons/{ids}")
    String semicolons(@PathParam("ids") @Delimiter(";") List<Long> ids, @MatrixParam("m") List<Item> matrix);

    @GET
    @Path("places/{ids}/{at}")
    String places(
            @PathParam("ids") List<Long> ids,
            @PathParam("at") @DateTimeFormat(pattern = "d MMM yyyy") LocalDate at,
            @HeaderParam("X-Items") @Delimiter(",") List<Item> header,
            @CookieParam("c") @DateTimeFormat(pattern = "MMM d yyyy") LocalDate cookie);
}
