package dev.typebridge.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converter;
import dev.typebridge.Converts;
import dev.typebridge.cdi.App;
import dev.typebridge.docs.CdiDocTest.Shelf;
import dev.typebridge.docs.CdiDocTest.Sku;
import dev.typebridge.docs.CdiDocTest.Stock;
import dev.typebridge.format.DateTimeFormat;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CdiDocTest {

    record Sku(String code, int stock) {}

    record Shelf(int row, int height) {}

    static class Stock {
        int of(String code) {
            return 3;
        }
    }

    static class Importer {
        @Inject
        Converter<String, List<Sku>> skus;

        @Inject
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        Converter<String, LocalDate> days;
    }

    @Test
    void beansAreFoundAndConvertersInjected() {
        try (App app = App.of(Stock.class, Warehouse.class, Importer.class).start()) {
            assertThat(app.convert(42, Shelf.class)).isEqualTo(new Shelf(4, 2));
            assertThat(app.get(Importer.class).skus.convert("A-1")).containsExactly(new Sku("A-1", 3));
            assertThat(app.get(Importer.class).days.convert("09.03.2024")).isEqualTo("2024-03-09");
        }
    }
}

@ApplicationScoped
class Warehouse {
    @Inject
    Stock stock;

    @Converts
    Sku parse(String code) {
        return new Sku(code, stock.of(code));
    }

    @Produces
    Converter<Integer, Shelf> shelves() {
        return number -> new Shelf(number / 10, number % 10);
    }
}
