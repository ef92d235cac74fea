package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DefaultValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindOntoTest {

    record Size(int width, int height) {}

    static class Address {
        public String city = "Oslo";
        public String street;
    }

    static class Profile {
        public String name = "Ann";
        public Integer age = 30;

        @Max(10)
        @DefaultValue("1")
        public int level = 5;

        public Address address = new Address();
        public Size size = new Size(1, 2);
        private final List<String> tags = new ArrayList<>(List.of("a"));
        private String hash = "#old";
        private String zone;

        public List<String> getTags() {
            return Collections.unmodifiableList(tags);
        }

        public void setTags(List<String> replacement) {
            tags.clear();
            tags.addAll(replacement);
        }

        public void setPassword(String password) {
            hash = "#" + password;
        }

        public void setZone(String zone) {
            if (!zone.startsWith("Z")) {
                throw new IllegalArgumentException();
            }
            this.zone = zone;
        }

        @Override
        public String toString() {
            return Arrays.asList(name, age, level, address.city, size, tags, hash, zone)
                    .toString();
        }
    }

    private final Profile profile = new Profile();

    @Test
    void onlyWhatIsSentChangesAndBlankClears() {
        Address address = profile.address;

        assertThat(BINDER.bindOnto(form("age=&address.street=High&size.height=9&tags=b"), profile)
                        .value())
                .isSameAs(profile);
        assertThat(profile).hasToString("[Ann, null, 5, Oslo, Size[width=1, height=9], [b], #old, null]");
        assertThat(profile.address).isSameAs(address);
        assertThat(address.street).isEqualTo("High");
    }

    @ParameterizedTest
    @CsvSource({
        "age=x, age:invalid",
        "zone=bad, zone:invalid",
        "zone=Z1&level=11, level:Max",
        "size.width=, size.width:required"
    })
    void anyErrorLeavesTheObjectAsItWas(String mistake, String error) {
        String before = profile.toString();

        assertThat(errors(BINDER.bindOnto(form("name=Bo&address.city=Rome&tags=b&password=new&" + mistake), profile)))
                .containsExactly(error);
        assertThat(profile).hasToString(before);
    }

    @Test
    void constraintsAreCheckedOnTheNewValuesThoughOthersFailed() {
        assertThat(errors(BINDER.bindOnto(form("age=x&level=11"), profile)))
                .containsExactly("age:invalid", "level:Max");
    }

    @Test
    void aRecordGivesAChangedCopy() {
        assertThat(BINDER.bindOnto(form("height=5"), new Size(1, 2)).value()).isEqualTo(new Size(1, 5));
    }
}
