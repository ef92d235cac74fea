package dev.typebridge.benchmarks.job;

/** A type that only the application's converter can make. */
record Sku(char shelf, int number) {

    static Sku read(String text) {
        return new Sku(text.charAt(0), Integer.parseInt(text, 2, text.length(), 10));
    }
}
