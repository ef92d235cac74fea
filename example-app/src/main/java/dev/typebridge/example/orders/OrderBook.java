package dev.typebridge.example.orders;

import dev.typebridge.example.catalogue.Catalogue;
import dev.typebridge.example.user.User;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The latest orders, newest first. They are kept in memory, so the oldest make way. */
@ApplicationScoped
public class OrderBook {

    private static final int CAPACITY = 200;

    private final Deque<Order> orders = new ArrayDeque<>();
    private long lastId;

    @Inject
    Catalogue catalogue;

    @PostConstruct
    void addSamples() {
        SampleOrders.from(catalogue).forEach(this::keep);
    }

    public List<Order> find(Optional<LocalDate> from, Optional<Status> status, List<Long> ids) {
        return find(order -> from.filter(order.placed()::isBefore).isEmpty()
                && status.map(order.status()::equals).orElse(true)
                && (ids.isEmpty() || ids.contains(order.id())));
    }

    public synchronized List<Order> find(Predicate<Order> filter) {
        return orders.stream().filter(filter).toList();
    }

    public synchronized Order place(OrderForm form, User user) {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Order order = new Order(
                lastId + 1, Status.OPEN, today, user.name(), form.customer(), form.due(), form.address(), form.lines());
        keep(order);
        return order;
    }

    private synchronized void keep(Order order) {
        if (orders.size() == CAPACITY) {
            orders.removeLast();
        }
        orders.addFirst(order);
        lastId = order.id();
    }
}
