package dev.typebridge.it.apps.parameters;

import dev.typebridge.Converter;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converts;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.domain.Sku;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import java.time.LocalDate;
import java.time.Year;
import java.util.concurrent.atomic.AtomicInteger;

/** Converters that show when and how they are called. */
@Path("converting")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Converting {

    public record Counted(String text, int call) {}

    public record Scoped(String text, int callInRequest) {}

    public record Produced(String text, int length) {}

    @Dependent
    public static class Producers {
        @jakarta.enterprise.inject.Produces
        Converter<String, Produced> produce() {
            return text -> new Produced(text + "!", text.length());
        }
    }

    public record Broken(int never, int made) {}

    @ApplicationScoped
    public static class Counter {
        private final AtomicInteger calls = new AtomicInteger();

        @Converts
        Counted count(String text) {
            return new Counted(text, calls.incrementAndGet());
        }

        @Converts
        Broken fail(String text) {
            throw text.equals("gone") ? new WebApplicationException(410) : new IllegalStateException("secret");
        }

        int calls() {
            return calls.get();
        }
    }

    @RequestScoped
    public static class PerRequest implements Converter<String, Scoped> {
        private int calls;

        @Override
        public Scoped convert(String text) {
            return new Scoped(text, ++calls);
        }
    }

    @Inject
    Counter counter;

    @Inject
    ConverterRegistry registry;

    private static final Converter<String, Year> ROMAN = text -> Year.of(text.equals("MM") ? 2000 : 0);

    @GET
    @Path("counted")
    public String counted(@QueryParam("c") Counted c) {
        return c.text();
    }

    @Inject
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    Converter<String, LocalDate> days;

    @Inject
    Converter<String, Sku> skus;

    @GET
    @Path("injected")
    public String injected() {
        return Show.all(days.convert("09.03.2024"), skus.convert("A-1"));
    }

    @GET
    @Path("produced")
    public String produced(@QueryParam("p") Produced p) {
        return p.text();
    }

    @GET
    @Path("calls")
    public String calls() {
        return String.valueOf(counter.calls());
    }

    @GET
    @Path("scoped")
    public String scoped(@QueryParam("s") @DefaultValue("default") Scoped s) {
        return Show.all(s.text(), s.callInRequest());
    }

    @GET
    @Path("broken")
    public String broken(@QueryParam("n") int n, @QueryParam("b") Broken b) {
        return Show.all(n, b);
    }

    @GET
    @Path("year")
    public String year(@QueryParam("y") Year y) {
        return Show.all(y);
    }

    @GET
    @Path("register")
    public String register() {
        registry.register(String.class, Year.class, ROMAN);
        return "registered";
    }

    @GET
    @Path("unregister")
    public String unregister() {
        return String.valueOf(registry.unregister(ROMAN));
    }
}
