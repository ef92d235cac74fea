package dev.typebridge.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Setting;
import dev.typebridge.cdi.App;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("UnusedVariable") // A parameter is there for its constraints.
class SettingConstraintsTest {

    record Server(@NotBlank String host, @Max(99) int port) {}

    public static final class Pool {
        private final int size;

        public Pool(@Max(5) int size) {
            this.size = size;
        }

        public int getSize() {
            return size;
        }
    }

    interface Lenient {}

    record Draft(@NotBlank String host, int port) {}

    record Mail(
            int retries,
            Server main,
            Optional<Server> standBy,
            List<Server> relays,
            Map<String, Server> regions,
            Pool pool,
            @Valid Server marked,

            @Valid @ConvertGroup(from = Default.class, to = Lenient.class)
            Draft draft) {}

    public record Code(@Size(max = 2) String text) {}

    abstract static class Base {
        @Inject
        void inherited(@Setting("count") @Max(4) int count) {}
    }

    static class Broken extends Base {
        @Inject
        @Setting("mail")
        Mail mail;

        @Inject
        @Setting("code")
        Code code;

        @Inject
        @Setting("indexed")
        @Size(max = 1)
        List<String> indexed;

        @Inject
        Broken(@NotNull BeanManager other, @Setting("count") @Max(1) int count) {}

        @Inject
        void configure(@NotNull BeanManager other, @Setting("indexed") List<@Size(min = 2) String> indexed) {}

        @Produces
        StringBuilder produce(@Setting("count") @Pattern(regexp = "x") @Pattern(regexp = ".*") String count) {
            return new StringBuilder(count);
        }

        @Produces
        static BitSet statically(@Setting("count") @Max(3) int count) {
            return new BitSet(count);
        }
    }

    private static List<String> problems;

    @BeforeAll
    static void deploy() {
        problems = App.of(Broken.class)
                .with(
                        "count=4711",
                        "code=abcd",
                        "indexed[0]=q",
                        "indexed[1]=rr",
                        "mail.retries=x",
                        "mail.pool.size=4711")
                .with("mail.main.port=1", "mail.stand-by.port=1", "mail.relays[3].port=1", "mail.regions.eu.port=1")
                .with("mail.marked.port=1", "mail.draft.port=1")
                .problems();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            Broken(), parameter 2           | count is refused (Max): must be less than or equal to 1
            Broken.configure(), parameter 2 | indexed is refused (Size)
            Base.inherited(), parameter 1   | count is refused (Max): must be less than or equal to 4
            Broken.produce(), parameter 1   | count is refused (Pattern)
            Broken.statically()             | does not check static methods
            Broken.indexed                  | indexed is refused (Size)
            Broken.code                     | code.text is refused (Size)
            Broken.mail                     | mail.retries is refused (invalid)
            Broken.mail                     | mail.main.host is refused (NotBlank)
            Broken.mail                     | mail.stand-by.host is refused (NotBlank)
            Broken.mail                     | mail.relays[3].host is refused (NotBlank)
            Broken.mail                     | mail.regions.eu.host is refused (NotBlank)
            Broken.mail                     | mail.pool.size is refused (Max)
            Broken.mail                     | mail.marked.host is refused (NotBlank)
            """)
    void eachConstraintIsReportedOnce(String place, String problem) {
        assertThat(problems)
                .filteredOn(line -> line.contains(place) && line.contains(problem))
                .hasSize(1);
    }

    @Test
    void neitherValuesNorOtherParametersNorOtherGroupsAreReported() {
        assertThat(String.join("\n", problems)).doesNotContain("4711", "NotNull", "mail.draft");
    }

    static class Deferred {
        @Inject
        @Setting("count")
        Supplier<@Max(5) Integer> deferred;
    }

    @Test
    void aConstraintThatTheProviderCannotCheckIsNotIgnored() {
        assertThat(App.of(Deferred.class).with("count=1").problems())
                .singleElement()
                .asString()
                .contains("Deferred.deferred", "Its constraints cannot be checked");
    }

    static class Forgetful {
        @Setting("count")
        int count;
    }

    @Test
    void aSettingWithoutInjectFailsTheDeployment() {
        assertThat(App.of(Forgetful.class).with("count=1").problems())
                .singleElement()
                .asString()
                .contains("Forgetful.count", "Add @Inject");
    }

    record Quota(@Setting("count") int count) {
        @Inject
        Quota {}
    }

    @Test
    void aFieldThatSharesItsAnnotationWithAConstructorNeedsNoInject() {
        try (App app = App.of(Quota.class).with("count=3").start()) {
            assertThat(app.get(Quota.class).count()).isEqualTo(3);
        }
    }

    static class Sound {
        final int count;
        String name;

        @Inject
        Sound(@Setting("count") @Max(9) int count, @NotNull BeanManager other) {
            this.count = count;
        }

        @Inject
        void name(@Setting("name") @NotBlank String name) {
            this.name = name;
        }
    }

    @Test
    void valuesThatMeetTheConstraintsAreInjected() {
        try (App app = App.of(Sound.class).with("count=9", "name=n").start()) {
            assertThat(app.get(Sound.class)).extracting("count", "name").containsExactly(9, "n");
        }
    }
}
