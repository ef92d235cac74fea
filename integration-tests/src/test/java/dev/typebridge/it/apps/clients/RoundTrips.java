package dev.typebridge.it.apps.clients;

import dev.typebridge.bind.Binder;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.echo.Echo;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** Makes each call twice, through a client and on the resource itself, and compares what arrived. */
@Path("round-trip")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class RoundTrips {

    private static final String AWKWARD = "a b+c&d=e,f;50%25 {g}";
    private static final LocalDate DAY = LocalDate.of(2024, 3, 9);
    private static final Date MOMENT = Date.from(Instant.parse("2024-03-09T10:15:30.123Z"));
    private static final List<Item> BOTH = List.of(Item.FIRST, Item.SECOND);
    private static final EchoClient.Range RANGE = new EchoClient.Range(DAY, BOTH, Map.of("a.b]", 1));
    private static final OrdersApi.Search SEARCH = new OrdersApi.Search(
            AWKWARD, RANGE, List.of(new OrdersApi.Line(Item.FIRST, 2)), Map.of("a", Map.of("b", List.of("c", "d"))));

    public record Speaking(String language) implements ClientRequestFilter {
        @Override
        public void filter(ClientRequestContext request) {
            request.getHeaders().putSingle("Accept-Language", language);
        }
    }

    @Inject
    Binder binder;

    @GET
    @Path("{name}")
    public String compare(
            @PathParam("name") String name, @QueryParam("language") String language, @Context UriInfo uri) {
        RestClientBuilder builder = Echo.self(uri);
        if (language != null && !language.isEmpty()) {
            builder.register(new Speaking(language));
        }
        OrdersApi client = builder.build(OrdersApi.class);
        try {
            String sent = call(name, new Orders());
            String arrived = call(name, client);
            return sent.equals(arrived) ? "same" : sent + " arrived as " + arrived;
        } catch (RuntimeException e) {
            return Failures.describe(e);
        }
    }

    private String call(String name, OrdersApi orders) {
        ZonedDateTime zoned = MOMENT.toInstant().atZone(ZoneId.of("Europe/Berlin"));
        return switch (name) {
            case "daily" -> orders.daily(DAY, BOTH, Optional.empty());
            case "search" -> orders.search(RANGE);
            case "all" -> orders.all(Map.of("a.b", AWKWARD, "c", "d"));
            case "none" -> orders.all(null);
            case "bound" -> orders.bound(SEARCH);
            case "posted" -> orders.posted(SEARCH);
            case "marked" -> orders.marked(SEARCH);
            case "marked-null" -> orders.marked(null);
            case "marked-form" -> orders.markedForm(SEARCH);
            case "beside" -> orders.beside(SEARCH, "body");
            case "located" -> orders.located(new OrdersApi.Located(Item.SECOND, "v", AWKWARD, List.of()));
            case "outcome" -> orders.outcome(binder.bind(Map.of("item", "A-1", "count", "2"), OrdersApi.Line.class));
            case "failed-outcome" -> orders.outcome(binder.bind(Map.of("count", "many"), OrdersApi.Line.class));
            case "form" -> orders.form(RANGE, List.of(DAY, DAY.plusDays(1)));
            case "times" -> orders.times(MOMENT, zoned.toOffsetDateTime(), zoned, Duration.ofMillis(1500), MOMENT);
            case "scalars" ->
                orders.scalars(
                        Locale.forLanguageTag("zh-Hans-CN"),
                        TimeZone.getTimeZone(zoned.getZone()),
                        new BigDecimal("0.125"),
                        Optional.of(AWKWARD));
            case "count" -> orders.count(1000);
            case "fixed" -> orders.fixed(1000, DAY);
            case "order" -> orders.order(new OrdersApi.Due(DAY, 2));
            case "semicolons" -> orders.semicolons(List.of(1L, 2L), BOTH);
            case "places" -> orders.places(List.of(1L, 2L), DAY, BOTH, DAY);
            default -> throw new NotFoundException();
        };
    }
}
