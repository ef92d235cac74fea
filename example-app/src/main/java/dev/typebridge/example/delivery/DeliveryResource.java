package dev.typebridge.example.delivery;

import dev.typebridge.Setting;
import dev.typebridge.example.catalogue.Sku;
import dev.typebridge.format.DateTimeFormat;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.Optional;

/** No setting is required. To try some: {@code mvn -q -Pdemo -Dwarehouse.opens=02.04.2024 -Dshipping.days=5}. */
@Path("delivery")
@ApplicationScoped
public class DeliveryResource implements Deliveries {

    /** While the warehouse is closed, orders wait for this day. */
    @Inject
    @Setting("warehouse.opens")
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    Optional<LocalDate> opens;

    @Inject
    @Setting("shipping")
    Shipping shipping;

    @Override
    public Quote quote(Sku sku, LocalDate ordered) {
        LocalDate leaves = opens.filter(ordered::isBefore).orElse(ordered);
        return new Quote(leaves.plusDays(shipping.days()), shipping.feeFor(sku.listPrice()));
    }
}
