package dev.typebridge.example.catalogue;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What the shop sells. A real one would ask a database. */
@ApplicationScoped
public class Catalogue {

    private final List<Sku> skus = List.of(
            new Sku("TEA-1", "Assam, 500 g", new BigDecimal("18.50")),
            new Sku("TEA-2", "Sencha, 250 g", new BigDecimal("24.00")),
            new Sku("POT-1", "Cast-iron teapot", new BigDecimal("64.90")),
            new Sku("URN-1", "Copper samovar", new BigDecimal("1249.00")));

    public List<Sku> all() {
        return skus;
    }

    public Optional<Sku> find(String code) {
        return skus.stream().filter(sku -> sku.code().equalsIgnoreCase(code)).findFirst();
    }
}
