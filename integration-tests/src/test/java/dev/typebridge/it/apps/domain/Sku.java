package dev.typebridge.it.apps.domain;

/** A type that nothing but its converter bean can read. */
public record Sku(char family, int number) {

    @Override
    public String toString() {
        return family + "-" + number;
    }
}
