package dev.typebridge.it.apps.configuration;

import dev.typebridge.Setting;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;

@Dependent
public class Counter {

    /** Annotated as well, as Lombok and records have it. */
    @Setting(value = "desk.seats", defaultValue = "1")
    private final int seats;

    private int lamps;

    @Inject
    Counter(@Setting(value = "desk.seats", defaultValue = "1") @Max(9) int seats) {
        this.seats = seats;
    }

    @Inject
    void light(@Setting(value = "desk.lamps", defaultValue = "1") @Max(9) int lamps) {
        this.lamps = lamps;
    }

    @Override
    public String toString() {
        return seats + "/" + lamps;
    }
}
