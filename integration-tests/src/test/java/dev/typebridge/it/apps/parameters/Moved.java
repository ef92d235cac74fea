package dev.typebridge.it.apps.parameters;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.web.bind.annotation.BindParam;

/** Has come from Spring, and kept some of its imports. */
@Path("moved")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Moved {

    public record Offer(
            @BindParam("unit-price") BigDecimal price,
            @NumberFormat(pattern = "0.0") BigDecimal weight,

            @NumberFormat @dev.typebridge.format.NumberFormat
            BigDecimal shared) {}

    @GET
    public String offer(@QueryParam("day") @DateTimeFormat(pattern = "yyyy-dd-MM") LocalDate day, @Bind Offer offer) {
        return Show.all(day, offer);
    }

    public static class Page {
        @Min(0)
        public int page;

        @Max(100)
        public int size = 20;

        public List<String> sort;
    }

    @GET
    @Path("page")
    public String page(@Bind @Valid Page page) {
        return Show.all(page.page, page.size, page.sort);
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Attribute {
        String value();
    }

    @Provider
    public static class Tenants implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            request.setProperty("tenant", "north");
        }
    }

    @ApplicationScoped
    public static class Attributes implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter.annotation(Attribute.class).isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return request.getProperty(
                    parameter.annotation(Attribute.class).orElseThrow().value());
        }
    }

    @GET
    @Path("attribute")
    public String attribute(@HeaderParam(ArgumentResolver.SLOT) @Attribute("tenant") String tenant) {
        return Show.all(tenant);
    }

    public record Price(@Required @BindName("unit-price") BigDecimal price) {}

    @GET
    @Path("required")
    public String required(
            @QueryParam("n") @Required int n, @QueryParam("ids") @Required List<Long> ids, @Bind Price price) {
        return Show.all(n, ids, price);
    }
}
