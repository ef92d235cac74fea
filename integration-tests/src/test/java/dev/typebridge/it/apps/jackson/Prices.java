package dev.typebridge.it.apps.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.math.BigDecimal;
import java.time.LocalDate;

/** WildFly chooses Jackson for an application that has one of its annotations. */
@Path("prices")
@RequestScoped
public class Prices {

    @JsonPropertyOrder({"amount", "since"})
    public static class Price {
        @NumberFormat(locale = "de")
        public BigDecimal amount;

        @JsonProperty("since")
        @DateTimeFormat(pattern = "yyyy/MM/dd")
        public LocalDate day;
    }

    /** Jersey must be asked. */
    @Provider
    public static class PreferJackson implements Feature {
        @Override
        public boolean configure(FeatureContext context) {
            context.property("jersey.config.server.jsonFeature", "JacksonFeature");
            return true;
        }
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public Price price(Price price) {
        return price;
    }
}
