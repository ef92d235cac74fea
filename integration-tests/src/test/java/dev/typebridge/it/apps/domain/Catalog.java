package dev.typebridge.it.apps.domain;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Catalog {

    public boolean has(Sku sku) {
        return sku.number() < 900;
    }
}
