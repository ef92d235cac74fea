package dev.typebridge.it.apps.roles;

import dev.typebridge.ConversionException;
import dev.typebridge.Converts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.concurrent.atomic.AtomicInteger;

/** A converter that looks something up, and counts how often. */
@Path("keys")
@ApplicationScoped
@Produces("text/plain")
public class Keys {

    public record Latch(int id, String label) {}

    private final AtomicInteger queries = new AtomicInteger();

    @Converts
    public Latch find(String id) {
        queries.incrementAndGet();
        if (!id.equals("1")) {
            throw new ConversionException("not-found", "is no key");
        }
        return new Latch(1, "brass");
    }

    @GET
    public String queries() {
        return queries.toString();
    }

    /** Is read by a convention, which leads to a look-up. */
    public record Bolt(Latch latch) {}
}
