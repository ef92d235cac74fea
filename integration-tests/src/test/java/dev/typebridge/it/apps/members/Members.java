package dev.typebridge.it.apps.members;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.objects.Model;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** A bound record whose members name their own sources, which Quarkus refuses to build without the marker. */
@Path("members/{shop}")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Members {

    @GET
    public String located(@Bind @Valid Model.Located located) {
        return Show.all(located.shop(), located.color(), located.session(), located.matrix(), located.perPage());
    }
}
