package dev.typebridge.it.apps.parameters;

import dev.typebridge.format.NumberFormat;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.xml.bind.annotation.XmlEnum;
import jakarta.xml.bind.annotation.XmlEnumValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Takes what has another spelling on the wire than in Java. */
@Path("wired")
@RequestScoped
@Produces(MediaType.TEXT_PLAIN)
public class Wired {

    /** As XJC writes it. RESTEasy and CXF would call its factory themselves. */
    @XmlEnum
    public enum Fit {
        @XmlEnumValue("slim")
        NARROW("slim"),
        @XmlEnumValue("2xl")
        WIDE("2xl");

        private final String value;

        Fit(String value) {
            this.value = value;
        }

        public static Fit fromValue(String text) {
            return Stream.of(values())
                    .filter(fit -> fit.value.equals(text))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }

    public record Plain(int n) {}

    public record Priced(List<@NumberFormat BigDecimal> prices) {}

    @GET
    @Path("fit")
    public String fit(@QueryParam("fit") Fit fit, @QueryParam("all") List<Fit> all) {
        return Show.all(fit, all);
    }

    @GET
    @Path("sizes")
    public String sizes(@QueryParam("s") List<Values.Size> sizes) {
        return Show.all(sizes);
    }

    @GET
    @Path("plain")
    public String plain(@Bind Plain plain, @QueryParam("p") @NumberFormat(locale = "de") BigDecimal p) {
        return Show.all(plain, p);
    }

    @GET
    @Path("priced")
    public Response priced(@Bind Priced priced) {
        return Response.ok(Show.all(priced)).header(HttpHeaders.VARY, "Origin").build();
    }
}
