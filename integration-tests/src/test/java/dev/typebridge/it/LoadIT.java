package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.JerseySe;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Webapp;
import dev.typebridge.it.harness.Wire;
import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Many clients at once, while a converter comes and goes. Every answer must be exactly its own request's. */
@Tag("servers")
class LoadIT {

    private static final int CLIENTS = 64;
    private static final int REQUESTS = 100_000;
    private static final int BETWEEN_TOGGLES = 250;
    private static final int BETWEEN_EARLY_ONES = 7;

    /** A way for a request to end, other than by its method's return. */
    private record Ending(String path, String header, int status) {}

    private static final List<Ending> ENDINGS = List.of(
            new Ending("plain", "abort-early", 403),
            new Ending("plain", "abort", 403),
            new Ending("failing", "none", 409),
            new Ending("later", "none", 200),
            new Ending("nowhere", "none", 404));

    /** Their number shares no factor with ten, so that each language gets bad requests. */
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "zh", "de-AT", "en-GB");

    private final AtomicInteger next = new AtomicInteger();
    private final Map<String, Integer> outcomes = new ConcurrentHashMap<>();

    @Test
    void noValueLocaleOrErrorReachesAnotherRequest() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (Server server = JerseySe.withOptions("-Xmx128m")) {
            Server.Deployment app = server.deploy(Webapp.of("load", "load", "tenancy"));
            URI base = app.http().base();
            for (Future<Boolean> client :
                    clients.invokeAll(Collections.<Callable<Boolean>>nCopies(CLIENTS, () -> work(base)))) {
                client.get();
            }

            assertThat(outcomes)
                    .containsOnlyKeys("bean and bean", "guest and guest", "refused")
                    .containsEntry("refused", REQUESTS / 10);
            assertThat(outcomes.values().stream().mapToInt(Integer::intValue).sum())
                    .isEqualTo(REQUESTS);
            assertThat(app.log().get()).doesNotContain("Exception");
        } finally {
            clients.shutdownNow();
        }
    }

    private boolean work(URI base) throws IOException {
        try (Wire wire = new Wire(base)) {
            for (int id = next.getAndIncrement(); id < REQUESTS; id = next.getAndIncrement()) {
                if (id % BETWEEN_TOGGLES == 0) {
                    assertThat(wire.send("mirror/toggle", "en", Optional.empty())
                                    .status())
                            .isEqualTo(200);
                }
                outcomes.merge(exchange(wire, id), 1, Integer::sum);
                if (id % BETWEEN_EARLY_ONES == 0) {
                    endOddlyThenConvertEarly(wire, id);
                }
            }
        }
        return true;
    }

    private static String exchange(Wire wire, int id) throws IOException {
        String language = LANGUAGES.get(id % LANGUAGES.size());
        boolean bad = id % 10 == 0;
        boolean form = id % 3 == 0;
        int units = id % 999 + 1;
        String values =
                "first=a" + id + "&second=b" + id + "&price=" + units + ",125&counts.k" + id + "=" + (bad ? "x" : id);
        Answer answer = wire.send(
                "mirror/" + id + (form ? "" : "?" + values),
                language + "-x-" + id,
                form ? Optional.of(values) : Optional.empty());
        if (bad) {
            assertThat(answer.summary()).isEqualTo("400 " + (form ? "form:" : "") + "counts.k" + id + "/invalid");
            assertThat(answer.detailOf("counts.k" + id)).isEqualTo(reasonIn(language));
            return "refused";
        }
        // The comma groups digits in English and Chinese, and begins the fraction in the others.
        String price = units + (language.startsWith("en") || language.equals("zh") ? "125" : ".125");
        String expected = id + " " + price + " {k" + id + "=" + id + "} a" + id + " b" + id + " by ";
        assertThat(answer.summary()).startsWith(expected);
        return answer.body().substring(expected.length());
    }

    /** Converts in a pre-matching filter and in a locator, which both come before the bridge's own filters are done. */
    private static void endOddlyThenConvertEarly(Wire wire, int id) throws IOException {
        Ending ending = ENDINGS.get(id % ENDINGS.size());
        Map<String, String> first = Map.of("X-Tenants", "-1", "X-Caller", "first", "X-End", ending.header());
        Map<String, String> next = Map.of("X-Tenants", id + ",0", "X-Early", "on");

        assertThat(wire.get("tenancy/" + ending.path(), first).status()).isEqualTo(ending.status());
        assertThat(wire.get("tenancy/" + (id % 2 == 0 ? "early" : "located"), next)
                        .summary())
                .isEqualTo("[" + id + ", 0] anonymous");
    }

    private static String reasonIn(String language) {
        return ((ConversionException) catchThrowable(() -> Converters.defaults().convert("x", Integer.class)))
                .reason(Locale.forLanguageTag(language));
    }
}
