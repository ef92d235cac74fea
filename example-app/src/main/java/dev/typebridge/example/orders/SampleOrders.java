package dev.typebridge.example.orders;

import dev.typebridge.example.catalogue.Catalogue;
import dev.typebridge.example.catalogue.Sku;
import java.time.LocalDate;
import java.util.List;

/** What the order book holds at the start. */
final class SampleOrders {

    private SampleOrders() {}

    static List<Order> from(Catalogue catalogue) {
        Address oslo = new Address("Storgata 12", "0155", "Oslo");
        Address lyon = new Address("8 rue Mercière", "69002", "Lyon");
        Address york = new Address("3 Stonegate", "YO1 8AN", "York");
        Line assam = line(catalogue, "TEA-1", 12);
        Line sencha = line(catalogue, "TEA-2", 5);
        Line teapots = line(catalogue, "POT-1", 4);
        Line samovar = line(catalogue, "URN-1", 1);
        return List.of(
                order(1, Status.SHIPPED, "2024-03-04", "ada", "Fjord Tea House", oslo, assam),
                order(2, Status.SHIPPED, "2024-03-09", "grace", "Salon Camélia", lyon, sencha, teapots),
                order(3, Status.SHIPPED, "2024-03-12", "ada", "The Minster Tearoom", york, samovar),
                order(4, Status.PACKED, "2024-03-18", "grace", "Fjord Tea House", oslo, teapots),
                order(5, Status.OPEN, "2024-03-21", "ada", "Salon Camélia", lyon, assam, sencha));
    }

    private static Line line(Catalogue catalogue, String code, int qty) {
        Sku sku = catalogue.find(code).orElseThrow();
        return new Line(sku, qty, sku.listPrice());
    }

    private static Order order(
            long id, Status status, String placed, String by, String customer, Address address, Line... lines) {
        return new Order(id, status, LocalDate.parse(placed), by, customer, null, address, List.of(lines));
    }
}
