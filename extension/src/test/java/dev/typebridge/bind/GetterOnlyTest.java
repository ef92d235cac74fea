package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class GetterOnlyTest {

    public static class Address {
        public String city;
        public String country = "DE";

        @Max(99999)
        public int zip;
    }

    public static class Closed {
        public String name;
        private final List<String> tags = new ArrayList<>();
        private final Address address = new Address();

        @NotBound
        private final List<String> roles = new ArrayList<>();

        public List<String> getTags() {
            return tags;
        }

        public Address getAddress() {
            return address;
        }

        public List<String> getRoles() {
            return roles;
        }

        public List<String> getComputed() {
            return List.of(name);
        }
    }

    @Test
    void aMemberWithoutASetterStaysClosedAndIsWarnedOf() {
        List<String> logged = Logged.during(() -> {
            Closed closed = Binder.of(Converters.builder().build())
                    .bind(form("tags=a&address.city=b&roles=c"), Closed.class)
                    .value();
            assertThat(closed.getTags()).isEmpty();
            assertThat(closed.getAddress().city).isNull();
            assertThat(closed.getRoles()).isEmpty();
        });
        assertThat(logged).hasSize(2).allSatisfy(line -> assertThat(line).contains("@BindName", "@NotBound"));
        assertThat(String.join("\n", logged)).contains("Closed.tags", "Closed.address");
    }

    public static class Opened {
        private final List<String> tags = new ArrayList<>(List.of("initial"));
        private final Address address = new Address();

        @BindName("scores")
        public final Map<String, Integer> scores = new TreeMap<>();

        @BindName("tag")
        public List<String> getTags() {
            return tags;
        }

        @Valid
        @BindName("address")
        public Address getAddress() {
            return address;
        }
    }

    @Test
    void bindNameFillsWhatTheGetterReturns() {
        Opened opened = bound("tag=a&tag=b&scores[x]=1&address.city=Bonn", Opened.class);
        assertThat(opened.getTags()).containsExactly("a", "b");
        assertThat(opened.scores).isEqualTo(Map.of("x", 1));
        assertThat(opened.getAddress().city).isEqualTo("Bonn");
        assertThat(opened.getAddress().country).isEqualTo("DE");
        assertThat(bound("", Opened.class).getTags()).containsExactly("initial");
        assertThat(bound("_tag=on", Opened.class).getTags()).isEmpty();
        assertThat(errors("address.zip=x&scores[x]=y", Opened.class))
                .containsExactlyInAnyOrder("address.zip:invalid", "scores[x]:invalid");
    }

    @Test
    void aRefusedUpdateLeavesItAsItWas() {
        Opened opened = bound("tag=a&address.city=Bonn", Opened.class);
        assertThat(BINDER.bindOnto(form("tag=b&address.city=Ulm&address.zip=100000"), opened)
                        .hasErrors())
                .isTrue();
        assertThat(opened.getTags()).containsExactly("a");
        assertThat(opened.getAddress().city).isEqualTo("Bonn");
        BINDER.bindOnto(form("tag=b&address.zip=1"), opened).value();
        assertThat(opened.getTags()).containsExactly("b");
        assertThat(opened.getAddress()).extracting(a -> a.city, a -> a.zip).containsExactly("Bonn", 1);
    }

    public static class Outer {
        static final Opened SHARED = bound("address.city=Bonn", Opened.class);

        public Opened inner = SHARED;
    }

    @Test
    void anInitialValueIsCopiedWithWhatItHolds() {
        Address address = bound("inner.address.zip=1", Outer.class).inner.getAddress();
        assertThat(address).extracting(a -> a.city, a -> a.zip).containsExactly("Bonn", 1);
        assertThat(Outer.SHARED.getAddress().zip).isZero();
    }

    public static class Copying {
        private final List<String> tags = new ArrayList<>();

        @BindName("tags")
        public List<String> getTags() {
            return new ArrayList<>(tags);
        }
    }

    public static class Unchangeable {
        @BindName("name")
        public String getName() {
            return "";
        }
    }

    @Test
    void whatCannotBeFilledIsAMistake() {
        assertThatThrownBy(() -> bound("tags=a", Copying.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("a copy");
        assertThatThrownBy(() -> bound("", Unchangeable.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("Give it a setter");
    }

    public static class Listening {
        public String name;

        public void setListener(Listener listener) {}
    }

    public interface Listener {}

    @Test
    void aSetterThatNoClientCouldUseNamesBothRemedies() {
        assertThatThrownBy(() -> bound("name=a", Listening.class)).hasMessageContainingAll("@NotBound", "\"only\"");
        assertThat(BINDER.only("name").bind(form("name=a"), Listening.class).value().name)
                .isEqualTo("a");
    }
}
