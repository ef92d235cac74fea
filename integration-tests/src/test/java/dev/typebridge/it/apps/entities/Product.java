package dev.typebridge.it.apps.entities;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Product {

    @Id
    private long id;

    private String label;

    public Product() {}

    /** A runtime would take this for the way to read a parameter. */
    public Product(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return id + ":" + label;
    }
}
