package dev.typebridge.it.apps.ownedmembers;

import dev.typebridge.bind.Binder;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.owned.Accounts.CurrentUser;
import dev.typebridge.it.apps.owned.Accounts.Roles;
import dev.typebridge.it.apps.owned.Accounts.Tenant;
import dev.typebridge.it.apps.owned.Accounts.User;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Has what a resolver owns in each place from which a client might hope to fill it. */
@Path("purchases")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Purchases {

    public record Purchase(String sku, int qty, @CurrentUser User user) {}

    public record Audit(@CurrentUser User by) {}

    public record Basket(Purchase first, List<Purchase> more, Map<String, Purchase> named, Audit audit) {}

    public record Marked(
            String sku,
            @HeaderParam(ArgumentResolver.SLOT) @CurrentUser User user,
            @HeaderParam(ArgumentResolver.SLOT) Locale locale) {}

    public static class Bean {
        public String sku;

        @CurrentUser
        public Optional<User> user;

        private User approver;

        @CurrentUser
        public void setApprover(User approver) {
            this.approver = approver;
        }
    }

    public record ByType(Locale locale, @NotNull Tenant tenant) {}

    public abstract static class Generic<U> {
        @POST
        public String post(@CurrentUser U user) {
            return Show.all(user);
        }
    }

    @Path("inherited-user")
    @RequestScoped
    @Produces("text/plain")
    public static class Inheriting extends Generic<User> {}

    @Inject
    Binder binder;

    private static String show(Purchase purchase) {
        return purchase == null ? "none" : purchase.sku() + ":" + purchase.user();
    }

    @GET
    @Path("one")
    public String one(@Bind Purchase purchase) {
        return show(purchase);
    }

    @POST
    @Path("one")
    public String posted(@Bind Purchase purchase) {
        return show(purchase);
    }

    @GET
    @Path("strict")
    public String strict(@Bind(strict = true) Purchase purchase) {
        return show(purchase);
    }

    @GET
    @Path("only")
    public String only(@Bind(only = "sku") Purchase purchase) {
        return show(purchase);
    }

    @GET
    @Path("named")
    public String named(
            @QueryParam("p") @DefaultValue("") Purchase purchase, @QueryParam("a") @DefaultValue("") Audit audit) {
        return show(purchase) + " " + (audit == null ? null : audit.by());
    }

    @GET
    @Path("deep")
    public String deep(@Bind Basket basket) {
        return show(basket.first()) + " "
                + basket.more().stream().map(Purchases::show).toList() + " "
                + basket.named().values().stream().map(Purchases::show).toList() + " "
                + basket.audit().by();
    }

    @GET
    @Path("marked")
    public String marked(@HeaderParam(ArgumentResolver.SLOT) @Bind Marked marked) {
        return Show.all(marked.user(), marked.locale());
    }

    @GET
    @Path("bean")
    public String bean(@Bind Bean bean) {
        return Show.all(bean.user, bean.approver);
    }

    @GET
    @Path("by-type")
    public String byType(@Bind ByType byType) {
        return Show.all(byType.locale(), byType.tenant().id());
    }

    @GET
    @Path("binder")
    public String binder(@Context UriInfo uri) {
        return show(binder.bind(uri.getQueryParameters(), Purchase.class).value());
    }

    @POST
    @Path("optional")
    public String optional(@CurrentUser Optional<User> user) {
        return Show.all(user);
    }

    @POST
    @Path("optional-inside")
    public String optionalInside(Optional<@CurrentUser User> user) {
        return Show.all(user);
    }

    @POST
    @Path("optional-marked")
    public String optionalMarked(@HeaderParam(ArgumentResolver.SLOT) @CurrentUser Optional<User> user) {
        return Show.all(user);
    }

    @POST
    @Path("optional-by-type")
    public String optionalByType(Optional<Tenant> tenant) {
        return tenant.orElseThrow().id();
    }

    @GET
    @Path("roles")
    public String roles(
            @HeaderParam(ArgumentResolver.SLOT) @Roles List<String> list,
            @HeaderParam(ArgumentResolver.SLOT) @Roles Set<String> set,
            @HeaderParam(ArgumentResolver.SLOT) @CurrentUser User user) {
        return list + " " + set + " " + user;
    }
}
