package dev.typebridge.it.apps.budget;

import dev.typebridge.bind.BindingResult;
import dev.typebridge.format.Delimiter;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes types that are costly to make, and tells how many values it got. */
@Path("costly")
@ApplicationScoped
@Produces("text/plain")
public class CostlyResource {

    public record Tag(String text) {}

    public record Line(String sku, int qty, BigDecimal price, LocalDate day) {}

    public record Everything(
            Map<String, Object> any,
            Map<String, List<BigInteger>> wholes,
            Map<String, List<BigDecimal>> decimals,
            Map<String, List<Long>> ids,
            Map<String, List<ZoneId>> zones,
            Map<String, Pattern> patterns,
            @Delimiter(",") Set<Tag> tags,
            List<Line> lines) {}

    public record Numbers(List<BigInteger> n) {}

    @POST
    public int all(@Bind Everything all) {
        return all.any().size()
                + all.tags().size()
                + all.lines().size()
                + all.patterns().size()
                + all.ids().values().stream().mapToInt(List::size).sum();
    }

    @POST
    @Path("plain")
    public int plain(
            @QueryParam("q") List<BigInteger> query,
            @HeaderParam("X-H") List<BigInteger> header,
            @FormParam("a") List<BigInteger> a,
            @FormParam("b") List<BigInteger> b,
            @QueryParam("page") int page) {
        return query.size() + header.size() + a.size() + b.size();
    }

    @POST
    @Path("objects")
    public int objects(
            @QueryParam("one") @DefaultValue("") Numbers one, @Bind("two") Numbers two, @QueryParam("page") int page) {
        return one.n().size() + two.n().size();
    }

    @POST
    @Path("result")
    public String result(@Bind BindingResult<Numbers> result, @QueryParam("page") int page) {
        return result.errors().get(0).code() + " " + page;
    }
}
