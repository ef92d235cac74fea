package dev.typebridge.it.apps.clients;

import dev.typebridge.bind.BindingResult;
import dev.typebridge.it.apps.catalogue.Item;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.TreeMap;

/** Answers with its arguments. Not every runtime takes the {@code @Path} from the interface. */
@Path("shared")
@RequestScoped
public class Orders implements OrdersApi {

    private static String show(Object... arguments) {
        return Arrays.toString(arguments);
    }

    @Override
    public String daily(LocalDate day, List<Item> items, Optional<Item> spare) {
        return show(day, items, spare);
    }

    @Override
    public String search(EchoClient.Range range) {
        return show(range);
    }

    @Override
    public String all(Map<String, String> all) {
        return show(all == null ? Map.of() : new TreeMap<>(all));
    }

    @Override
    public String bound(Search search) {
        return show(search);
    }

    @Override
    public String posted(Search search) {
        return show(search);
    }

    @Override
    public String marked(Search search) {
        return show(search);
    }

    @Override
    public String markedForm(Search search) {
        return show(search);
    }

    @Override
    public String beside(Search search, String body) {
        return show(search, body);
    }

    @Override
    public String outcome(BindingResult<Line> line) {
        return line.hasErrors() ? show(line.errors()) : show(line.value());
    }

    @Override
    public String located(Located located) {
        return show(located);
    }

    @Override
    public String form(EchoClient.Range range, List<LocalDate> days) {
        return show(range, days);
    }

    @Override
    public String times(Date date, OffsetDateTime offset, ZonedDateTime zoned, Duration wait, Date header) {
        return show(date.toInstant(), offset, zoned, wait, header.toInstant());
    }

    @Override
    public String scalars(Locale locale, TimeZone zone, BigDecimal share, Optional<String> text) {
        return show(locale.toLanguageTag(), zone.getID(), share, text);
    }

    @Override
    public String count(int n) {
        return show(n);
    }

    @Override
    public String fixed(int n, LocalDate day) {
        return show(n, day);
    }

    @Override
    public String order(OrdersApi.Due due) {
        return show(due);
    }

    @Override
    public String semicolons(List<Long> ids, List<Item> matrix) {
        return show(ids, matrix);
    }

    @Override
    public String places(List<Long> ids, LocalDate at, List<Item> header, LocalDate cookie) {
        return show(ids, at, header, cookie);
    }
}
