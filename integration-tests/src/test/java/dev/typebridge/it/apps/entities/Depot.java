package dev.typebridge.it.apps.entities;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Depot {

    @Id
    @Column(columnDefinition = "CHAR(4)")
    private String code;

    private String town;

    @Override
    public String toString() {
        return town;
    }
}
