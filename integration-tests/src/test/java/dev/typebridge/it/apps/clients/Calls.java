package dev.typebridge.it.apps.clients;

import dev.typebridge.DeclarationException;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.echo.Echo;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.ext.QueryParamStyle;

/** Calls this application through its clients. */
@Path("call")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Calls {

    private static final LocalDate DAY = LocalDate.of(2024, 3, 9);
    private static final List<Item> BOTH = List.of(Item.FIRST, Item.SECOND);
    private static final EchoClient.Range RANGE = new EchoClient.Range(DAY, BOTH, Map.of("a.b", 1));

    @Path("shared")
    @Produces(MediaType.TEXT_PLAIN)
    public interface Careless {
        @GET
        @Path("daily")
        String daily(@QueryParam("day") String day, @QueryParam("item") String item);

        @GET
        @Path("daily")
        CompletionStage<String> later(@QueryParam("day") String day);
    }

    @Path("echo")
    public interface Mistaken {
        @GET
        String day(@QueryParam("d") @DateTimeFormat(pattern = "YYYY-MM-dd") LocalDate day);
    }

    public static class OwnItems implements ParamConverterProvider {
        @Override
        public <T> ParamConverter<T> getConverter(Class<T> raw, Type generic, Annotation[] annotations) {
            return raw != Item.class
                    ? null
                    : new ParamConverter<>() {
                        @Override
                        public T fromString(String text) {
                            throw new UnsupportedOperationException();
                        }

                        @Override
                        public String toString(T value) {
                            return "own";
                        }
                    };
        }
    }

    @Context
    UriInfo uri;

    @GET
    @Path("echo/{name}")
    public String echo(@PathParam("name") String name) {
        RestClientBuilder builder = Echo.self(uri);
        switch (name) {
            case "own" -> builder.register(OwnItems.class);
            case "commas" -> builder.queryParamStyle(QueryParamStyle.COMMA_SEPARATED);
            default -> {}
        }
        try (EchoClient client = builder.build(EchoClient.class)) {
            return call(name, client);
        } catch (RuntimeException e) {
            return e.toString();
        }
    }

    private static String call(String name, EchoClient client) {
        EchoClient.Filter filter = new EchoClient.Filter();
        filter.day = DAY;
        return switch (name) {
            case "day" -> client.day(DAY);
            case "null" -> client.day(null);
            case "undecorated" -> client.undecorated(DAY);
            case "days" -> client.days(List.of(DAY, DAY.plusDays(1)));
            case "items", "own", "commas" -> client.items(BOTH);
            case "no-items" -> client.items(List.of());
            case "array" -> client.array(new Item[] {Item.FIRST}, new int[] {1, 2});
            case "present" -> client.optional(Optional.of(Item.FIRST), OptionalInt.of(3), 0);
            case "empty" -> client.optional(Optional.empty(), OptionalInt.empty(), 0);
            case "delimited" -> client.delimited(List.of("a", "b;c"));
            case "number" -> client.number(1234.5, new EchoClient.Code("x"));
            case "bean" -> client.bean(filter);
            case "object" -> client.object(RANGE);
            case "bound" -> client.bound(RANGE);
            case "resolved" -> client.resolved(Locale.GERMAN);
            case "everywhere" -> client.everywhere(Item.FIRST, BOTH, BOTH, Optional.of(Item.SECOND));
            case "nowhere" -> client.everywhere(Item.FIRST, List.of(), List.of(), Optional.empty());
            case "form" -> client.form(DAY, new LinkedHashSet<>(BOTH), Optional.empty());
            default -> throw new NotFoundException();
        };
    }

    @GET
    @Path("shared")
    public String shared() {
        OrdersApi orders =
                RestClientBuilder.newBuilder().baseUri(uri.getBaseUri()).build(OrdersApi.class);
        return orders.daily(DAY, BOTH, Optional.empty()) + " "
                + orders.search(RANGE).equals(RANGE.toString());
    }

    @GET
    @Path("refused")
    public String refused() {
        Careless orders = Echo.self(uri).build(Careless.class);
        try {
            return orders.daily("30.02.2024", "?");
        } catch (WebApplicationException e) {
            List<RequestError> errors = RequestError.from(e);
            return e.getResponse().getStatus() + " " + (e instanceof InvalidRequestException) + " " + describe(errors);
        }
    }

    @GET
    @Path("refused-later")
    public String refusedLater() {
        return Echo.self(uri)
                .build(Careless.class)
                .later("x")
                .exceptionally(e -> RequestError.from(e).get(0).name())
                .toCompletableFuture()
                .join();
    }

    @GET
    @Path("response")
    public String response() {
        Client client = ClientBuilder.newClient();
        try (Response refused = client.target(uri.getBaseUri())
                        .path("shared/daily")
                        .queryParam("item", "x")
                        .request()
                        .get();
                Response missing = client.target(uri.getBaseUri())
                        .path("nothing")
                        .request()
                        .get()) {
            return describe(RequestError.from(refused)) + " "
                    + refused.readEntity(String.class).contains("errors") + " " + RequestError.from(missing);
        } finally {
            client.close();
        }
    }

    @GET
    @Path("mistaken")
    public String mistaken() {
        try {
            return Echo.self(uri).build(Mistaken.class).toString();
        } catch (DeclarationException e) {
            return e.getMessage();
        }
    }

    private static String describe(List<RequestError> errors) {
        return errors.stream()
                .map(error -> error.in() + ":" + error.name() + "/" + error.code())
                .toList()
                .toString();
    }
}
