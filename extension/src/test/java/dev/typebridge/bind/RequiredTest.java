package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequiredTest {

    record Order(
            @Required int n,
            @Required List<Long> ids,
            @Required @BindName("by") String customer,
            @Required Optional<LocalDate> due) {}

    @ParameterizedTest
    @CsvSource({"''", "n=&ids=&by=&due=", "'n= &_ids=on&by= &due= '"})
    void absentBlankAndEmptyAreRefusedByName(String query) {
        assertThat(errors(query, Order.class))
                .containsExactly("n:required", "ids:required", "by:required", "due:required");
    }

    @Test
    void zeroIsAValueAndABadValueHasOneError() {
        assertThat(bound("n=0&ids=0&by=a&due=2024-01-02", Order.class).n()).isZero();
        assertThat(errors("n=x&ids=0&by=a&due=2024-01-02", Order.class)).containsExactly("n:invalid");
    }

    public static class Profile {
        @Required
        @NotNull
        public String name = "initial";

        public int age;
    }

    record Team(List<Profile> members, Profile coach) {}

    @Test
    void anInitialValueIsNotSentAndAnObjectThatIsNotSentDemandsNothing() {
        assertThat(errors("age=1", Profile.class)).containsExactly("name:required");
        assertThat(errors("members[0].age=1", Team.class)).containsExactly("members[0].name:required");
    }

    @Test
    void anUpdateMayLeaveItOutButNotEmptyIt() {
        assertThat(BINDER.bindOnto(form("age=1"), new Profile()).hasErrors()).isFalse();
        assertThat(errors(BINDER.bindOnto(form("name="), new Profile()))).containsExactly("name:required");
    }

    record Contradiction(@Required @DefaultValue("1") int n) {}

    @Test
    void aDefaultContradictsIt() {
        assertThatThrownBy(() -> bound("", Contradiction.class)).hasMessageContainingAll("@DefaultValue", "@Required");
    }
}
