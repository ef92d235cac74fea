package dev.typebridge.it.apps.clients;

import dev.typebridge.it.apps.catalogue.Item;
import jakarta.enterprise.context.RequestScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

@RequestScoped
public class Orders implements OrdersApi {

    @Override
    public String daily(LocalDate day, List<Item> items, Optional<Item> spare) {
        return day + " " + items + " " + spare;
    }

    @Override
    public String search(EchoClient.Range range) {
        return range.toString();
    }
}
