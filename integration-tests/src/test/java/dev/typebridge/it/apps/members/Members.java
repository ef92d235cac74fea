package dev.typebridge.it.apps.members;

import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.objects.Model;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;

/** Declarations that Quarkus refuses to build. */
@Path("members/{shop}")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Members {

    @GET
    public String located(@Bind @Valid Model.Located located) {
        return Show.all(located.shop(), located.color(), located.session(), located.matrix(), located.perPage());
    }

    @GET
    @Path("window")
    public String window(@Bind Model.Window window) {
        return window.toString();
    }

    @POST
    public String beside(@Bind Model.Page page, @FormParam("d") LocalDate d) {
        return Show.all(page.limit, d);
    }

    public static class WithSetter {
        private Color color;

        @QueryParam("color")
        public void setColor(Color color) {
            this.color = color;
        }
    }

    @GET
    @Path("setter")
    public String setter(@BeanParam WithSetter bean) {
        return Show.all(bean.color);
    }
}
