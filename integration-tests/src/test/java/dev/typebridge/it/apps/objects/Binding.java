package dev.typebridge.it.apps.objects;

import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.FieldError;
import dev.typebridge.bind.Storage;
import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;

@Path("bind")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Binding {

    /** A JSON body. */
    public static class Note {
        public String text;
    }

    @Inject
    Binder binder;

    @GET
    @Path("page")
    public String page(@Bind @Valid Model.Page page) {
        return Show.all(page.offset, page.limit);
    }

    @POST
    @Path("page")
    public String postedPage(@Bind Model.Page page) {
        return page(page);
    }

    @GET
    @Path("strict")
    public String strict(@Bind(strict = true) Model.Page page, @QueryParam("sort") String sort) {
        return Show.all(page.limit, sort);
    }

    @GET
    @Path("order")
    public String order(@Bind @Valid Model.Order order) {
        return Show.all(
                order.address(), order.lines().stream().map(Model.Line::qty).toList(), order.notes());
    }

    @POST
    @Path("order")
    public String postedOrder(@Bind @Valid Model.Order order) {
        return order(order);
    }

    @GET
    @Path("search")
    public String search(@QueryParam("n") @Max(10) int n, @Bind("filter") @Valid Model.Search search) {
        return search == null ? "none" : Show.all(search.q(), search.colors(), search.placed(), search.price());
    }

    @GET
    @Path("account")
    public String account(@Bind Model.Account account) {
        return account.toString();
    }

    @POST
    @Path("account")
    public String postedAccount(@Bind Model.Account account) {
        return account.toString();
    }

    @GET
    @Path("only")
    public String only(@Bind(only = "name") Model.Account account) {
        return account.toString();
    }

    @GET
    @Path("node")
    public String node(@Bind Model.Node node) {
        return Show.all(Stream.iterate(node, Objects::nonNull, Model.Node::next).count());
    }

    @GET
    @Path("shops/{shop}")
    public String located(@HeaderParam(ArgumentResolver.SLOT) @Bind @Valid Model.Located located) {
        return Show.all(located.shop(), located.color(), located.session(), located.matrix(), located.perPage());
    }

    @POST
    @Path("route")
    @Consumes(MediaType.APPLICATION_JSON)
    public String route(
            @QueryParam("from") @DefaultValue("") @Valid Model.Address from,
            @QueryParam("to") @DefaultValue("") @NotNull @Valid Model.Address to,
            Note note) {
        return Show.all(from == null ? null : from.city(), to.city(), note.text);
    }

    @POST
    @Path("window")
    public String window(@HeaderParam(ArgumentResolver.SLOT) @Bind @Valid Model.Window window, Note note) {
        return Show.all(window, note.text);
    }

    @GET
    @Path("city")
    public String city(@QueryParam("from") @DefaultValue("") Model.City from) {
        return Show.all(from.city());
    }

    @GET
    @Path("maps")
    public String maps(
            @QueryParam("*") @DefaultValue("") MultivaluedMap<String, String> all,
            @QueryParam("qty") @DefaultValue("") Map<Color, Integer> quantities) {
        return Show.all(new TreeMap<>(all), new TreeMap<>(quantities));
    }

    @GET
    @Path("headers")
    public String headers(@HeaderParam("*") @DefaultValue("") Map<String, String> headers) {
        return Show.all(headers.entrySet().stream()
                .filter(header -> header.getKey().equalsIgnoreCase("X-One"))
                .map(Map.Entry::getValue)
                .toList());
    }

    @GET
    @Path("storage")
    public String storage(@QueryParam("s") @DefaultValue("") Storage storage) {
        return Show.all(storage.get("page.size", Integer.class));
    }

    @GET
    @Path("lines")
    public String lines(@QueryParam("lines") @DefaultValue("") List<Model.Line> lines) {
        return Show.all(lines.stream().map(Model.Line::qty).toList());
    }

    /** A {@code @BeanParam} that holds an object. */
    public static class Holder {
        @QueryParam("page")
        @DefaultValue("")
        Model.Page page;
    }

    @GET
    @Path("held")
    public String held(@BeanParam Holder holder) {
        return Show.all(holder.page == null ? null : holder.page.limit);
    }

    @POST
    @Path("again")
    public String again(@Bind BindingResult<Model.Page> form) {
        return form.hasErrors()
                ? Show.all(form.errors().stream().map(FieldError::path).sorted().toList(), form.text("offset"))
                : page(form.value());
    }

    @POST
    @Path("beside")
    public String beside(
            @HeaderParam(ArgumentResolver.SLOT) @Bind Model.Page page,
            @FormParam("note") String note,
            @FormParam("d") LocalDate d) {
        return Show.all(page.limit, note, d);
    }

    @POST
    @Path("two")
    public String two(
            @FormParam("from") @DefaultValue("") Model.Address from,
            @FormParam("to") @DefaultValue("") Model.Address to) {
        return Show.all(from.city(), to.city());
    }

    @GET
    @Path("injected")
    public String injected() {
        return Show.all(
                binder.bind(Map.of("sku", "A-1", "qty", "2"), Model.Line.class).value());
    }

    /** Quarkus runs a method with this result on its event loop. */
    @POST
    @Path("later")
    public CompletionStage<String> later(@Bind Model.Page page) {
        return CompletableFuture.completedFuture(page(page));
    }

    @POST
    @Path("later-fields")
    public CompletionStage<String> laterFields(
            @FormParam("ids") List<Long> ids, @FormParam("to") @DefaultValue("") Model.Address to) {
        return CompletableFuture.completedFuture(Show.all(ids, to.city()));
    }
}
