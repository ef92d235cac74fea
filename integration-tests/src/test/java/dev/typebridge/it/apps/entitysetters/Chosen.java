package dev.typebridge.it.apps.entitysetters;

import dev.typebridge.it.apps.entities.Product;
import dev.typebridge.rest.Lookup;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;

@Path("chosen")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Chosen {

    public static class Choice {
        private Product product;

        @QueryParam("id")
        @Lookup
        public void setProduct(Product product) {
            this.product = product;
        }
    }

    @GET
    public String get(@BeanParam Choice choice) {
        return String.valueOf(choice.product);
    }
}
