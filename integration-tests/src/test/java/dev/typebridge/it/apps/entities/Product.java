package dev.typebridge.it.apps.entities;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Product {

    @Id
    private long id;

    private String label;

    @Override
    public String toString() {
        return id + ":" + label;
    }
}
