package dev.typebridge.it.apps.limited;

import dev.typebridge.Converters;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.request.AcceptLanguage;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.EntityPart;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** Takes whatever the limits let through, and tells how full the heap is. */
@Path("sink")
@ApplicationScoped
@Produces("text/plain")
public class Sink {

    public record Node(
            Node n,
            String text,
            LocalDate day,
            BigDecimal number,
            @NumberFormat BigDecimal price,
            List<Integer> ids,
            Map<String, Integer> counts,
            EntityPart file) {}

    private final List<Node> kept = new CopyOnWriteArrayList<>();

    @POST
    public int take(@QueryParam("keep") boolean keep, @Bind Node node) {
        if (keep) {
            kept.add(node);
        }
        return node.counts().size() + node.ids().size();
    }

    /** Puts distinct headers through the code that reads a request's, far faster than HTTP could. */
    @GET
    @Path("languages")
    public long languages(@QueryParam("from") int from, @QueryParam("count") int count) {
        DefaultConverters converters = (DefaultConverters) Converters.defaults();
        return IntStream.range(from, from + count)
                .mapToObj(i -> AcceptLanguage.of(Map.of("Accept-Language", List.of(header(i))), converters))
                .filter(accepted -> accepted.language().getLanguage().equals("de"))
                .count();
    }

    /** Gives a German tag whose script and variant are the number's own. */
    public static String header(int number) {
        StringBuilder script = new StringBuilder();
        for (int rest = number; script.length() < 4; rest /= 26) {
            script.append((char) ('a' + rest % 26));
        }
        return "de-" + script + "-AT-v" + (1_000_000 + number);
    }

    @GET
    @Path("heap")
    public long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    @GET
    @Path("forget")
    public void forget() {
        kept.clear();
    }
}
