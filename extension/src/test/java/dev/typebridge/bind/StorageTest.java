package dev.typebridge.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {

    record Server(String host, int port, List<Duration> timeouts) {}

    record Cluster(List<Server> servers) {}

    private final Storage storage = Storage.of(Map.of(
            "server", Map.of("host", "a", "port", "80", "timeouts", List.of("PT1S")),
            "servers", List.of(Map.of("port", 1), Map.of("port", "x")),
            "hosts", Map.of("example.org", Map.of("port", 443L)),
            "codes", Map.of(404, "gone"),
            "ids", List.of("3", 1, 2.0),
            "blank", " "));

    @Test
    void valuesAreFoundByPathAndConverted() {
        assertThat(storage.get("server.port", int.class)).contains(80);
        assertThat(storage.get("hosts[example.org].port", Integer.class)).contains(443);
        assertThat(storage.getAndAssert("server.timeouts[0]", Duration.class)).hasSeconds(1);
        assertThat(storage.get("codes.404", String.class)).contains("gone");
        assertThat(storage.get("servers[0]", Server.class)).contains(new Server(null, 1, List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"none", "server.none", "server.port.deeper", "ids[3]", "ids[x]", "ids[9999999999]", "blank"})
    void whatIsNotThereIsEmpty(String path) {
        assertThat(storage.get(path, int.class)).isEmpty();
        assertRefused(() -> storage.getAndAssert(path, int.class), path, "required");
    }

    @Test
    void aBadValueNamesItsPathFromTheOutermostStorage() {
        assertRefused(() -> storage.getStorage("servers[1]").get("port", int.class), "servers[1].port", "invalid");
        assertRefused(() -> storage.getStorage("servers[1]").as(Server.class), "servers[1].port", "invalid");
        Supplier<List<Server>> servers = () -> storage.getCollection("servers", List.class, Server.class);
        assertRefused(servers, "servers[1].port", "invalid");
        assertRefused(() -> storage.as(Cluster.class), "servers[1].port", "invalid");
        assertRefused(() -> storage.get("server", LocalDate.class), "server", "invalid");
        assertRefused(() -> storage.getStorage("ids"), "ids", "invalid");
        assertThat(storage.getOrNull("servers[1].port", Integer.class)).isNull();
        assertThat(storage.getOrNull("server", Integer.class)).isNull();
    }

    @Test
    void collectionsAndMapsComeInTheClassesAskedFor() {
        TreeSet<Integer> ids = storage.getCollection("ids", TreeSet.class, Integer.class);
        Map<Long, String> codes = storage.getMap("codes", Map.class, Long.class, String.class);
        List<Integer> none = storage.getCollection("none", List.class, Integer.class);
        List<Integer> gapped =
                Storage.of(Map.of("a", Map.of("10", "2", "9", "1"))).getCollection("a", List.class, Integer.class);

        assertThat(ids).containsExactly(1, 2, 3);
        assertThat(codes).isEqualTo(Map.of(404L, "gone"));
        assertThat(none).isEmpty();
        assertThat(gapped).containsExactly(1, 2);
    }

    @Test
    void writesGoThroughToTheMapAndMakeWhatLeadsToThem() {
        Map<String, Object> map = new LinkedHashMap<>();
        Storage writable = Storage.of(map);
        writable.set("a.b[0].c", 1);
        writable.set("a.b[]", 2);
        writable.getStorage("x[y.z]").set("k", "v");

        assertThat(map).hasToString("{a={b=[{c=1}, 2]}, x={y.z={k=v}}}");
        assertThat(writable.remove("a.b[0]")).isTrue();
        assertThat(writable.remove("x")).isTrue();
        assertThat(writable.remove("x.none")).isFalse();
        assertThat(map).hasToString("{a={b=[2]}}");
        assertThat(writable.keys()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list[2000000000]", "list[2].a", "text.a.b", "list.x", "a[", ""})
    void aPathThatCannotBeSetChangesNothing(String path) {
        Map<String, Object> map = new TreeMap<>(Map.of("list", new ArrayList<>(List.of(1)), "text", "t"));

        assertThatThrownBy(() -> Storage.of(map).set(path, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThat(map).hasToString("{list=[1], text=t}");
    }

    record Job(Runnable task, Optional<Server> server) {}

    @Test
    void convertersTurnAMapIntoARecord() {
        Converters converters = Converters.defaults();
        Runnable task = () -> {};

        assertThat(converters.convert(Map.of("task", task, "server.port", 1), Job.class))
                .isEqualTo(new Job(task, Optional.of(new Server(null, 1, List.of()))));
        assertThat(converters
                        .convert(storage.getStorage("server"), Server.class)
                        .port())
                .isEqualTo(80);
        assertThat(converters.canConvert(Map.class, Runnable.class)).isFalse();
        assertRefused(() -> converters.convert(Map.of("port", "x"), Server.class), "port", "invalid");
    }

    @Test
    void theConverterOfTheApplicationWinsForANestedMap() {
        Server own = new Server("own", 0, List.of());
        Converters converters =
                Converters.builder().add(Map.class, Server.class, map -> own).build();

        assertThat(converters
                        .convert(Map.of("servers", List.of(Map.of("port", 1))), Cluster.class)
                        .servers())
                .containsExactly(own);
    }

    @Test
    void aMistakeInCodeIsNotForgiven() {
        assertThatThrownBy(() -> storage.getOrNull("server.host", Thread.class))
                .isInstanceOf(DeclarationException.class);
        assertThatThrownBy(() -> storage.as(WritableTest.Customer.class)).hasMessageContaining("JPA entity");
    }

    private static void assertRefused(Supplier<?> read, String path, String code) {
        assertThatThrownBy(read::get)
                .hasMessageContaining(path)
                .isInstanceOfSatisfying(
                        ConversionException.class,
                        e -> assertThat(e.path() + " " + e.code()).isEqualTo(path + " " + code));
    }
}
