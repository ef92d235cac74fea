package dev.typebridge.benchmarks.job;

import static dev.typebridge.benchmarks.job.Binding.text;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Ten keys, with a nested object, a date and a list. */
public final class Orders {

    /** The nested record. */
    public record Address(String street, String city, int zip) {}

    /** The record. */
    public record Order(
            long id,
            String name,
            int quantity,
            boolean gift,
            Status status,
            LocalDate placed,
            List<Integer> items,
            Address address) {}

    private Orders() {}

    static Binding bean() {
        return new Binding(OrderBean.class, OrderBean::new, Workload.draw(256, Orders::any), Orders::toBean);
    }

    static Binding record() {
        return new Binding(Order.class, null, Workload.draw(256, Orders::any), Orders::toRecord);
    }

    private static Map<String, String> any(Random random) {
        Map<String, String> values = new LinkedHashMap<>();
        put(values, "id", Conversions.anyInteger(random));
        put(values, "name", "Customer " + random.nextInt(1_000));
        put(values, "quantity", Integer.toString(random.nextInt(500)));
        put(values, "gift", Boolean.toString(random.nextBoolean()));
        put(values, "status", Status.any(random));
        put(values, "placed", Conversions.anyDate(random).toString());
        put(values, "items", Conversions.anyIntegers(random, 3));
        put(values, "address.street", random.nextInt(200) + " Mill Lane");
        put(values, "address.city", "Town " + random.nextInt(100));
        put(values, "address.zip", Integer.toString(random.nextInt(10_000, 99_999)));
        return values;
    }

    /** A key that came over the wire is never the same object as a literal, which would make comparing them free. */
    private static void put(Map<String, String> values, String key, String value) {
        values.put(String.valueOf(key.toCharArray()), value);
    }

    private static Order toRecord(Map<String, String> values) {
        return new Order(
                Long.parseLong(text(values, "id")),
                text(values, "name"),
                Integer.parseInt(text(values, "quantity")),
                Boolean.parseBoolean(text(values, "gift")),
                Status.valueOf(text(values, "status")),
                LocalDate.parse(text(values, "placed")),
                Conversions.integers(text(values, "items")),
                new Address(
                        text(values, "address.street"),
                        text(values, "address.city"),
                        Integer.parseInt(text(values, "address.zip"))));
    }

    private static OrderBean toBean(Map<String, String> values) {
        AddressBean address = new AddressBean();
        address.setStreet(text(values, "address.street"));
        address.setCity(text(values, "address.city"));
        address.setZip(Integer.parseInt(text(values, "address.zip")));
        OrderBean order = new OrderBean();
        order.setId(Long.parseLong(text(values, "id")));
        order.setName(text(values, "name"));
        order.setQuantity(Integer.parseInt(text(values, "quantity")));
        order.setGift(Boolean.parseBoolean(text(values, "gift")));
        order.setStatus(Status.valueOf(text(values, "status")));
        order.setPlaced(LocalDate.parse(text(values, "placed")));
        order.setItems(Conversions.integers(text(values, "items")));
        order.setAddress(address);
        return order;
    }
}
