package dev.typebridge.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the two applications by turns, one at a time, in the order A B B A so that drift hits both alike. */
public final class Comparison {

    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");

    private final Shop byHand;
    private final Shop withJar;
    private final int patience;

    public Comparison(int patience) throws IOException {
        this.byHand = Shop.build(false);
        this.withJar = Shop.build(true);
        this.patience = patience;
    }

    private List<Shop> turns(int rounds) {
        return Collections.nCopies(rounds * patience, List.of(byHand, withJar, withJar, byHand)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Times the start of a JVM up to its first answer. */
    public String startup() throws IOException {
        Samples millis = new Samples();
        for (Shop shop : turns(5)) {
            long start = System.nanoTime();
            Shop.Running server = shop.start();
            millis.add(shop, (System.nanoTime() - start) / 1e6);
            server.close();
        }
        double more = millis.median(withJar) - millis.median(byHand);
        return head("Start-up, in milliseconds", "Added (target: under 100)")
                + row("200 methods, 50 converters", millis, String.format(Locale.ROOT, "%,.0f", more), more < 100);
    }

    /** Loads each server with wrk. */
    public String throughput() throws IOException {
        Samples six = new Samples();
        Samples none = new Samples();
        for (Shop shop : turns(2)) {
            try (Shop.Running server = shop.start()) {
                wrk(server.base() + Shop.NONE, 2);
                wrk(server.base() + Shop.SIX, 20);
                wrk(server.base() + Shop.NONE, 3);
                for (int i = 0; i < 6; i++) {
                    six.add(shop, wrk(server.base() + Shop.SIX, 1));
                    none.add(shop, wrk(server.base() + Shop.NONE, 1));
                }
            }
        }
        return head("HTTP, in requests per second", "Kept")
                + kept("Six parameters (target: 97%)", six, 97)
                + kept("No parameters (target: 99%)", none, 99);
    }

    private String kept(String title, Samples rates, int target) {
        double percent = 100 * rates.median(withJar) / rates.median(byHand);
        return row(title, rates, String.format(Locale.ROOT, "%.1f%%", percent), percent >= target);
    }

    private static double wrk(String url, int seconds) throws IOException {
        Process wrk = new ProcessBuilder("wrk", "-t1", "-c8", "-d" + seconds + "s", url)
                .redirectErrorStream(true)
                .start();
        String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(report);
        if (!rate.find() || report.contains("Non-2xx")) {
            throw new IOException("wrk reports a failure:\n" + report);
        }
        return Double.parseDouble(rate.group(1));
    }

    private static String head(String title, String outcome) {
        return "\n### " + title + "\n\n| Median (least to most) | Hand-written, no jar | Typebridge | " + outcome
                + " |\n|---|---|---|---|\n";
    }

    private String row(String title, Samples samples, String outcome, boolean met) {
        return "| " + title + " | " + samples.describe(byHand) + " | " + samples.describe(withJar) + " | " + outcome
                + (met ? "" : " **missed**") + " |\n";
    }
}
