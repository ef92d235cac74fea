package dev.typebridge.docs;

import static dev.typebridge.bind.Forms.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.bind.Storage;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BindingDocTest {

    record Line(String sku, @Min(1) int qty) {}

    record Order(LocalDate due, List<@Valid Line> lines) {}

    record Server(String host, List<Integer> ports) {}

    static class Profile {
        public String name;
        public boolean admin;
    }

    @Test
    void allMistakesComeAtOnce() {
        Binder binder = Binder.of(Converters.defaults());
        Map<String, String> form = Map.of("due", "2024-02-30", "lines[2].sku", "A-1", "lines[2].qty", "0");
        BindingResult<Order> result = binder.bind(form, Order.class);

        assertThat(errors(result)).containsExactly("due:invalid", "lines[2].qty:Min");
    }

    @Test
    void aValidatorRejectsAField() {
        Binder binder = Binder.of(Converters.defaults());
        Set<String> soldOut = Set.of("A-1");
        Binder checked = binder.withValidator(Line.class, (line, errors) -> {
            if (soldOut.contains(line.sku())) {
                errors.reject("sku", "sold-out", "is sold out");
            }
        });

        assertThat(errors(checked.bind(Map.of("lines[2].sku", "A-1", "lines[2].qty", "1"), Order.class)))
                .containsExactly("lines[2].sku:sold-out");
    }

    @Test
    void anExistingObjectIsChanged() {
        Binder binder = Binder.of(Converters.defaults());
        Map<String, String> form = Map.of("name", "Bo", "admin", "true");
        Profile profile = new Profile();
        BindingResult<Profile> result = binder.only("name").bindOnto(form, profile);

        assertThat(result.value()).isSameAs(profile);
        assertThat(profile.name).isEqualTo("Bo");
        assertThat(profile.admin).isFalse();
    }

    @Test
    void anObjectIsFlattened() {
        Binder binder = Binder.of(Converters.defaults());
        Map<String, String> flat = binder.flatten(new Order(null, List.of(new Line("A-1", 2))));

        assertThat(flat).isEqualTo(Map.of("lines[0].sku", "A-1", "lines[0].qty", "2"));
    }

    @Test
    void aStorageIsRead() {
        Storage config = Storage.of(Map.of("server", Map.of("host", "example.org", "ports", List.of("80", 443))));
        int secure = config.getAndAssert("server.ports[1]", int.class);
        Set<Long> ports = config.getCollection("server.ports", Set.class, Long.class);
        Server server = config.getStorage("server").as(Server.class);

        assertThat(secure).isEqualTo(443);
        assertThat(ports).containsExactly(80L, 443L);
        assertThat(server).isEqualTo(new Server("example.org", List.of(80, 443)));
    }
}
