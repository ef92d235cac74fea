package dev.typebridge.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.Setting;
import dev.typebridge.bind.Binder;
import dev.typebridge.cdi.App;
import dev.typebridge.el.ELResolvers;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.jpa.Shop;
import dev.typebridge.jpa.Shop.Order;
import dev.typebridge.rest.Lookup;
import jakarta.el.ELProcessor;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.DefaultValue;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CdiIntegrationsDocTest {

    record Mail(@NotBlank String host, @DefaultValue("25") int port, Duration readTimeout) {}

    static class Desk {
        @Inject
        @Setting("orders.cutoff")
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        LocalDate cutoff;

        @Inject
        @Setting("mail")
        Mail mail;
    }

    @Test
    void configuration() {
        App configured =
                App.of(Desk.class).with("orders.cutoff=09.03.2024", "mail.host=example.org", "mail.read-timeout=2s");
        try (App app = configured.start()) {
            assertThat(app.get(Desk.class).cutoff).isEqualTo("2024-03-09");
            assertThat(app.get(Desk.class).mail).isEqualTo(new Mail("example.org", 25, Duration.ofSeconds(2)));
        }
    }

    record Shipment(@Lookup Order order, @Lookup List<Order> along) {}

    @Test
    void entities() {
        try (App app = App.of(Shop.PerRequest.class).start()) {
            Shipment shipment = app.inRequest(() -> app.get(Binder.class)
                    .bind(Map.of("order", "7", "along", "9,8"), Shipment.class)
                    .value());

            assertThat(shipment).hasToString("Shipment[order=Order 7, along=[Order 9, Order 8]]");
        }
    }

    public record Sku(String code) {}

    public static class Prices {
        public int of(Sku sku) {
            return sku.code().equals("A-1") ? 12 : 0;
        }
    }

    @Test
    void expressions() {
        Converters converters = Converters.defaults();
        ELProcessor processor = new ELProcessor();
        processor.getELManager().addELResolver(ELResolvers.of(converters));
        processor.defineBean("prices", new Prices());
        int price = processor.eval("prices.of('A-1')");

        assertThat(price).isEqualTo(12);
    }

    @Test
    void jodaTime() {
        Converters converters = Converters.defaults();
        org.joda.time.LocalDate day = converters.convert("9 March 2024", org.joda.time.LocalDate.class);
        java.time.LocalDate same = converters.convert(day, java.time.LocalDate.class);

        assertThat(same).isEqualTo("2024-03-09");
    }
}
