package dev.typebridge.it.apps.entities;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;

@Entity
public class Gauge {

    @Id
    @Column(columnDefinition = "DECIMAL(5,2)", precision = 5, scale = 2)
    private BigDecimal width;

    @Override
    public String toString() {
        return width.toString();
    }
}
