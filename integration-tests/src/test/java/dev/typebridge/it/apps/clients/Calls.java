package dev.typebridge.it.apps.clients;

import dev.typebridge.DeclarationException;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.echo.Echo;
import dev.typebridge.rest.InvalidRequestException;
import dev.typebridge.rest.RequestError;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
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
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.ext.QueryParamStyle;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls this application through its clients. */
@Path("call")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Calls {

    private static final LocalDate DAY = LocalDate.of(2024, 3, 9);
    private static final List<Item> BOTH = List.of(Item.FIRST, Item.SECOND);
    private static final EchoClient.Range RANGE = new EchoClient.Range(DAY, BOTH, Map.of("a.b", 1));

    @Produces(MediaType.TEXT_PLAIN)
    public interface Careless {
        @GET
        @Path("shared/daily")
        String daily(@QueryParam("day") String day, @QueryParam("item") String item);

        @GET
        @Path("shared/daily")
        CompletionStage<String> later(@QueryParam("day") String day);
    }

    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    @Path("elsewhere")
    public interface Mistaken {
        @GET
        String day(@QueryParam("d") @DateTimeFormat(pattern = "YYYY-MM-dd") Date day);
    }

    @RegisterProvider(OwnItems.class)
    @Produces(MediaType.TEXT_PLAIN)
    public interface Provided {
        @GET
        @Path("q")
        String get(@QueryParam("s") Item item, @QueryParam("d") @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day);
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

    @Inject
    @RestClient
    Remote remote;

    @GET
    @Path("echo/{name}")
    public String echo(@PathParam("name") String name) {
        RestClientBuilder builder = Echo.client(uri);
        switch (name) {
            case "own" -> builder.register(OwnItems.class);
            case "commas" -> builder.queryParamStyle(QueryParamStyle.COMMA_SEPARATED);
            case "provided" -> {
                return builder.build(Provided.class).get(Item.FIRST, DAY);
            }
            default -> {}
        }
        try (EchoClient client = builder.build(EchoClient.class)) {
            return call(name, client);
        } catch (RuntimeException e) {
            return Failures.describe(e);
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
            case "sizes" -> client.sizes(EchoClient.Size.XXL, List.of(EchoClient.Size.values()));
            case "no-items" -> client.items(List.of());
            case "array" -> client.array(new Item[] {Item.FIRST}, new Integer[] {1, 2});
            case "present" -> client.optional(Optional.of(Item.FIRST), OptionalInt.of(3), 0);
            case "empty" -> client.optional(Optional.empty(), OptionalInt.empty(), 0);
            case "delimited" -> client.delimited(List.of("a", "b;c"));
            case "number" -> client.number(1234.5, new EchoClient.Code("x"));
            case "bean" -> client.bean(filter);
            case "object" -> client.object(RANGE);
            case "bound" -> client.bound(RANGE);
            case "map" -> client.map(Map.of("k", Item.FIRST));
            case "bytes" -> client.bytes(new byte[] {1, 2});
            case "primitives" -> client.primitives(new int[] {1, 2});
            case "dates" -> client.dates(null, new Date(1_000_000_000_123L));
            case "textless" -> client.textless(RANGE);
            case "accessors" -> {
                EchoClient.Accessors bean = new EchoClient.Accessors();
                bean.setDay(DAY);
                yield client.accessors(bean);
            }
            case "later" ->
                client.later(BOTH, Optional.empty()).toCompletableFuture().join();
            case "headers" -> client.headers(BOTH, Optional.empty());
            case "header" -> client.header(Set.of(DAY));
            case "merged" -> client.merged(List.of("a", "b"));
            case "shelf" -> client.shelf(Item.FIRST).on(DAY, BOTH);
            case "page" -> client.page(7).on(DAY, List.of());
            case "plain" -> client.plain(List.of(7));
            case "cookie" -> client.cookie(1.5);
            case "cookies" -> client.cookies(Optional.of(Item.FIRST), Optional.empty());
            case "no-object" -> client.object(null);
            case "resolved" -> client.resolved(Locale.GERMAN);
            case "everywhere" -> client.everywhere(Item.FIRST, BOTH, BOTH, Item.SECOND);
            case "nowhere" -> client.everywhere(Item.FIRST, List.of(), List.of(), null);
            case "form" -> client.form(DAY, new LinkedHashSet<>(BOTH), Optional.empty());
            default -> throw new NotFoundException();
        };
    }

    @GET
    @Path("injected")
    public String injected() {
        return remote.find(Item.FIRST, DAY, BOTH);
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
