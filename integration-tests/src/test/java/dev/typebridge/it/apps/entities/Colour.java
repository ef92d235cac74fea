package dev.typebridge.it.apps.entities;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Colour {

    @Id
    @Column(columnDefinition = "VARCHAR_IGNORECASE(20)")
    private String code;

    @Override
    public String toString() {
        return code;
    }
}
