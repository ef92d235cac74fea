package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.format.DateTimeFormat;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritableTest {

    interface Privileged {
        @NotBound
        int getLevel();
    }

    static class Place {
        static final Place HOME = new Place();

        public String city = "Oslo";
        public String street = "Main";
    }

    static class Account implements Privileged {
        public static String shared = "same";

        public final List<String> roles = new ArrayList<>();
        public String name;
        public Date since = new Date(0);
        public File home = new File("home");
        public Place place = Place.HOME;

        @Inject
        public Runnable service;

        @NotBound
        private boolean isAdmin;

        private int level;
        String hidden = "same";

        public static void setShared(String value) {
            shared = value;
        }

        public boolean isAdmin() {
            return isAdmin;
        }

        public void setAdmin(boolean admin) {
            isAdmin = admin;
        }

        @Override
        public int getLevel() {
            return level;
        }

        public void setLevel(int level) {
            this.level = level;
        }

        public String getHidden() {
            return hidden;
        }

        void setHidden(String hidden) {
            this.hidden = hidden;
        }

        public void settle(String hidden) {
            this.hidden = hidden;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "admin",
                "Admin",
                "ADMIN",
                "isAdmin",
                "[admin]",
                "['admin']",
                "!admin",
                "_admin",
                "level",
                "shared",
                "hidden",
                "tle",
                "roles",
                "roles[0]",
                "class.name",
                "Class.module.classLoader.x",
                "since.time",
                "home.writable",
                "place.class.name",
                "service"
            })
    void onlyWhatWasDeclaredCanBeWritten(String name) {
        Account account = bound(name + "=1", Account.class);

        assertThat(account).usingRecursiveComparison().isEqualTo(new Account());
        assertThat(Account.shared).isEqualTo("same");
        assertThat(errors(BINDER.strict().bind(form(name + "=1"), Account.class)))
                .containsExactly(name + ":unknown");
    }

    @Test
    void anInitialValueIsCopiedRatherThanChanged() {
        Place.HOME.street = "High";
        Place place = bound("place.city=Rome", Account.class).place;

        assertThat(List.of(place.city, place.street)).containsExactly("Rome", "High");
        assertThat(Place.HOME.city).isEqualTo("Oslo");
    }

    static class Worker extends Thread {
        public String job;
    }

    @Test
    void settersInheritedFromThePlatformAreNoMembers() {
        Worker worker = bound("job=a&name=b&daemon=true", Worker.class);

        assertThat(worker.job).isEqualTo("a");
        assertThat(worker.getName()).isNotEqualTo("b");
    }

    record Signup(
            String name, @NotBound boolean admin, @NotBound List<Runnable> hooks) {}

    @Test
    void aComponentThatIsNotBoundGetsNothingAndIsNeverSuggested() {
        assertThat(bound("name=a&admin=true", Signup.class)).isEqualTo(new Signup("a", false, List.of()));
        assertThat(BINDER.strict()
                        .bind(form("admn=1"), Signup.class)
                        .errors()
                        .get(0)
                        .message())
                .doesNotContain("admin");
    }

    @Entity
    static class Customer {
        public String name;
        public int credit;
        public Runnable unbindable;
    }

    record Purchase(Customer buyer, List<Customer> others, String note) {}

    @Test
    void anEntityNeedsAListOfItsMembers() {
        assertThatThrownBy(() -> bound("", Customer.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll("JPA entity", "only");
        assertThatThrownBy(() -> BINDER.only("buyer", "others").bind(Map.of(), Purchase.class))
                .hasMessageContainingAll("2 problems", "Purchase.buyer", "Purchase.others", "JPA entity");
    }

    @Test
    void onlyAdmitsNestedPathsAndNothingElse() {
        Purchase purchase = BINDER.only("buyer.name", "others[].name")
                .bind(form("buyer.name=a&buyer.credit=9&others[0].name=b&others[0].credit=9&note=n"), Purchase.class)
                .value();

        assertThat(List.of(purchase.buyer(), purchase.others().get(0)))
                .extracting(customer -> customer.name + customer.credit)
                .containsExactly("a0", "b0");
        assertThat(purchase.note()).isNull();
    }

    record Move(Place to, List<Place> via) {}

    @Test
    void nestedMapsCannotGetAroundOnly() {
        Binder binder = BINDER.only("to.city", "via.city");
        Map<String, String> place = Map.of("city", "Rome", "street", "Other");

        assertThat(binder.bind(Map.of("to", place), Move.class).value().to().street)
                .isEqualTo("Main");
        assertThat(errors(binder.bind(Map.of("to", List.of(place)), Move.class)))
                .containsExactly("to:invalid");
        assertThat(binder.bind(Map.of("via", place), Move.class).hasErrors()).isTrue();
    }

    @Test
    void aMisspeltOnlyIsAMistakeInCode() {
        assertThatThrownBy(() -> BINDER.only("nmae").bind(Map.of(), Customer.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("Did you mean \"name\"?");
    }

    @Test
    void namesCannotGetAroundTheConverterOfTheApplication() {
        Customer known = new Customer();
        Binder binder = Binder.of(Converters.builder()
                .add(String.class, Customer.class, id -> known)
                .build());

        assertThat(binder.bind(form("buyer=7"), Purchase.class).value().buyer()).isSameAs(known);
        assertThat(errors(binder.bind(form("buyer.credit=9"), Purchase.class))).containsExactly("buyer.credit:invalid");
    }

    static class Undecided {
        public Undecided(int a, int b) {}

        public Undecided(long a, long b) {}
    }

    record Growing<T>(Growing<List<T>> left, Growing<Set<T>> right) {}

    record Broken(
            Privileged api,
            Undecided undecided,
            Thread thread,
            @DefaultValue("ten") int limit,
            @DateTimeFormat(pattern = "YYYY-MM-dd") LocalDate day,
            @QueryParam("limit") int twice) {}

    @Test
    void everyProblemOfATypeIsNamedAtOnceWithItsRemedy() {
        assertThatThrownBy(() -> bound("", Broken.class))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll(
                        "6 problems",
                        "Broken.api",
                        "an interface",
                        "Broken.undecided",
                        "several constructors",
                        "Broken.thread",
                        "@NotBound",
                        "@DefaultValue(\"ten\")",
                        "Broken.day",
                        "Broken.twice");
    }

    @Test
    void aTypeWithoutEndOrWithoutMembersIsRefused() {
        assertThatThrownBy(() -> bound("", Growing.class)).hasMessageContaining("without end");
        assertThatThrownBy(() -> bound("", LocalDate.class)).hasMessageContaining("no members to bind");
    }

    @Test
    void aConstructorWithoutParameterNamesIsRefusedWithTheRemedy(@TempDir Path classes) throws Exception {
        Path source = Files.writeString(
                classes.resolve("Point.java"), "public class Point { public Point(int x, int y) {} }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Class<?> point = loader.loadClass("Point");
            assertThatThrownBy(() -> bound("x=1", point))
                    .isInstanceOf(DeclarationException.class)
                    .hasMessageContaining("-parameters");
        }
    }
}
