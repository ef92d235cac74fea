package dev.typebridge.it.apps.clients;

import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.echo.Echo;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Calls the echo resource with beans that have an annotation where not every client looks. */
@Path("beans")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Beans {

    public static class Base {
        @QueryParam("b")
        public String base = "1";
    }

    public static class Derived extends Base {
        @QueryParam("a")
        public String own = "0";
    }

    public static class Inner {
        @QueryParam("b")
        public String inner = "1";
    }

    public static class Outer {
        @QueryParam("a")
        public String own = "0";

        @BeanParam
        public Inner inner = new Inner();
    }

    public static class Posted {
        @FormParam("b")
        public String posted = "1";
    }

    public static class Getting {
        @QueryParam("a")
        public String own = "0";

        @QueryParam("b")
        public String getText() {
            return "1";
        }
    }

    public static class GettingItem {
        @QueryParam("b")
        public Item getItem() {
            return Item.FIRST;
        }
    }

    public static class Putting {
        @QueryParam("a")
        public String own = "0";

        private String text = "1";

        public String getText() {
            return text;
        }

        @QueryParam("b")
        public void setText(String text) {
            this.text = text;
        }
    }

    @Produces(MediaType.TEXT_PLAIN)
    public interface Client {
        @GET
        @Path("q")
        String derived(@BeanParam Derived bean);

        @GET
        @Path("q")
        String outer(@BeanParam Outer bean);

        @POST
        @Path("form")
        @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
        String posted(@FormParam("a") String own, @BeanParam Posted bean);

        @GET
        @Path("q")
        String getting(@BeanParam Getting bean);

        @GET
        @Path("q")
        String item(@BeanParam GettingItem bean);
    }

    /** Apart, since Quarkus refuses the whole interface. */
    @RegisterRestClient(baseUri = "http://127.0.0.1:0")
    @Produces(MediaType.TEXT_PLAIN)
    public interface SetterClient {
        @GET
        @Path("q")
        String putting(@BeanParam Putting bean);
    }

    @GET
    @Path("{name}")
    public String call(@PathParam("name") String name, @Context UriInfo uri) {
        RestClientBuilder builder = Echo.client(uri);
        try {
            return switch (name) {
                case "inherited" -> builder.build(Client.class).derived(new Derived());
                case "nested" -> builder.build(Client.class).outer(new Outer());
                case "form" -> builder.build(Client.class).posted("0", new Posted());
                case "getter" -> builder.build(Client.class).getting(new Getting());
                case "item" -> builder.build(Client.class).item(new GettingItem());
                case "setter" -> builder.build(SetterClient.class).putting(new Putting());
                default -> throw new NotFoundException();
            };
        } catch (RuntimeException e) {
            return Failures.describe(e);
        }
    }
}
