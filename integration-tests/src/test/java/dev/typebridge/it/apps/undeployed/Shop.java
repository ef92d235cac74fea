package dev.typebridge.it.apps.undeployed;

import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.Storage;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Application;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** An application that shows Typebridge its classes by every route: parameters, beans, and the static entry points. */
public class Shop extends Application {

    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(Orders.class);
    }

    public enum Size {
        SMALL,
        LARGE
    }

    public record Sku(String group, int number) {}

    public record Note(String text) {}

    public record Order(Size size, List<Note> notes, Map<Size, Integer> counts, Order next) {}

    @ApplicationScoped
    public static class Catalog {
        @Converts
        Sku parse(String text) {
            return new Sku(text.substring(0, 1), Integer.parseInt(text.substring(2)));
        }
    }

    @Path("orders")
    @RequestScoped
    public static class Orders {

        private static final ThreadLocal<Size> LEAK = new ThreadLocal<>();

        @POST
        public String place(@QueryParam("sku") Sku sku, @QueryParam("sizes") Set<Size> sizes, @Bind Order order) {
            return sku.number() + " " + sizes + " " + order.size();
        }

        @GET
        @Path("static")
        public String withoutInjection() {
            Order order = Binder.of(Converters.defaults())
                    .bind(Map.of("next.notes[0]", "a"), Order.class)
                    .value();
            return order.next().notes().size() + " "
                    + Converters.defaults().convert("small", new TypeRef<List<Size>>() {}) + " "
                    + Converters.defaults().withLocale(Locale.GERMAN).convert("large", Size.class) + " "
                    + Storage.of(Map.of("size", "large")).as(Order.class).size();
        }

        @GET
        @Path("leak")
        public String leak() {
            LEAK.set(Size.SMALL);
            return LEAK.get().name();
        }
    }
}
