package dev.typebridge.it.apps.objects;

import dev.typebridge.bind.NotBound;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.it.apps.domain.Color;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.domain.Sku;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/** What the resources bind. */
public final class Model {

    private Model() {}

    public record Window(
            @DefaultValue("0") int offset,
            @DefaultValue("10") @Max(100) int limit) {}

    /** The same without an annotation of Jakarta REST, which Quarkus lets {@code @Bind} have. */
    public static class Page {
        public int offset;

        @Max(100)
        public int limit = 10;
    }

    public record Address(@NotBlank String city, String street) {}

    public record City(String city) {}

    public record Line(@Min(1) int qty, Sku sku) {}

    public record Order(@Valid Address address, List<@Valid Line> lines, Map<String, String> notes) {}

    public record Range(LocalDate from, LocalDate to) {
        public Range {
            if (from != null && to != null && from.isAfter(to)) {
                throw new IllegalArgumentException("secret");
            }
        }
    }

    public record Search(
            @Size(max = 5) String q,
            SortedSet<Color> colors,
            @Valid Range placed,
            @NumberFormat BigDecimal price) {}

    public record Node(String name, Node next) {}

    public record Located(
            int shop,
            @HeaderParam("X-Color") Color color,
            @CookieParam("session") String session,
            @MatrixParam("m") Integer matrix,
            @QueryParam("per-page") @Max(50) Integer perPage) {}

    public static class Account {
        public String name;
        public String host;
        public boolean news = true;

        @NotBound
        public boolean admin;

        @Override
        public String toString() {
            return Show.all(name, host, news, admin);
        }
    }
}
