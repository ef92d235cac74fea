package consumer;

import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.Storage;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Converts and binds with nothing but the jar and the JDK, and fails on a wrong result. */
public final class Main {

    record Sku(char group, int number) {}

    record Line(Sku sku, @NumberFormat BigDecimal price) {}

    record Order(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate due, Set<DayOfWeek> days, List<Line> lines) {}

    static final class Catalog {
        @Converts
        Sku parse(String text) {
            return new Sku(text.charAt(0), Integer.parseInt(text.substring(2)));
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        Converters converters = Converters.builder().add(new Catalog()).build();
        expect(List.of(1L, 2L), converters.convert("1, 2", new TypeRef<List<Long>>() {}));
        expect(Duration.ofMinutes(90), converters.convert("1h30m", Duration.class));
        expect(new Date(0), converters.convert("1970-01-01T00:00:00Z", Date.class));
        expect(443, Storage.of(Map.of("ports", List.of("443"))).getAndAssert("ports[0]", int.class));

        Binder binder = Binder.of(converters);
        Map<String, String> form =
                Map.of("due", "09.03.2024", "days", "monday", "lines[0].sku", "A-1", "lines[0].price", "1,234.5");
        Line line = new Line(new Sku('A', 1), new BigDecimal("1234.5"));
        expect(
                new Order(LocalDate.of(2024, 3, 9), Set.of(DayOfWeek.MONDAY), List.of(line)),
                binder.bind(form, Order.class).value());

        Map<String, String> bad = Map.of("due", "30.02.2024");
        expect(true, firstMessage(binder, bad).contains("29 days"));
        expect(true, firstMessage(binder.withLocale(Locale.GERMAN), bad).contains("29 Tage"));

        Module library = Converters.class.getModule();
        System.out.println("converted and bound " + (library.isNamed() ? "as " + library : "on the class path"));
    }

    private static String firstMessage(Binder binder, Map<String, String> form) {
        return binder.bind(form, Order.class).errors().get(0).message();
    }

    private static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + ", but got " + actual);
        }
    }
}
