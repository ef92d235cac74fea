package dev.typebridge.example.orders;

import dev.typebridge.example.user.CurrentUser;
import dev.typebridge.example.user.User;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** No method here parses or checks its input: a bad request gets one 400 with every mistake, and never arrives. */
@Path("orders")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class OrderResource {

    @Inject
    OrderBook orders;

    @GET // ?from=2024-03-09&status=shipped&ids=1,2&ids=3
    public List<Order> list(
            @QueryParam("from") Optional<LocalDate> from,
            @QueryParam("status") Optional<Status> status,
            @QueryParam("ids") List<Long> ids) {
        return orders.find(from, status, ids);
    }

    @GET
    @Path("search") // ?status=open,shipped&sku=TEA-1&placed.from=2024-03-01
    public List<Order> search(@Bind @Valid OrderSearch search) {
        return orders.find(search::matches).stream().limit(search.limit()).toList();
    }

    @GET
    @Path("mine")
    public List<Order> mine(@CurrentUser User user) {
        return orders.find(order -> order.placedBy().equals(user.name()));
    }

    @GET
    @Path("{id}")
    public Order get(@PathParam("id") long id) {
        return orders.find(order -> order.id() == id).stream().findFirst().orElseThrow(NotFoundException::new);
    }

    /** The form takes the place of the body, so the user needs {@link ArgumentResolver#SLOT}. */
    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response place(@Bind @Valid OrderForm form, @HeaderParam(ArgumentResolver.SLOT) @CurrentUser User user) {
        Order order = orders.place(form, user);
        return Response.created(URI.create("orders/" + order.id()))
                .entity(order)
                .build();
    }
}
