package dev.typebridge.benchmarks.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Repeated measurements of each application. */
final class Samples {

    private final Map<Shop, List<Double>> values = new HashMap<>();

    void add(Shop shop, double value) {
        values.computeIfAbsent(shop, first -> new ArrayList<>()).add(value);
    }

    double median(Shop shop) {
        List<Double> sorted = sorted(shop);
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    String describe(Shop shop) {
        List<Double> sorted = sorted(shop);
        return String.format(
                Locale.ROOT, "%,.0f (%,.0f to %,.0f)", median(shop), sorted.get(0), sorted.get(sorted.size() - 1));
    }

    private List<Double> sorted(Shop shop) {
        return values.getOrDefault(shop, List.of()).stream().sorted().toList();
    }
}
