package dev.typebridge.convention;

import static dev.typebridge.Refusals.assertMistake;
import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import java.io.File;
import java.io.FileOutputStream;
import java.io.FileWriter;
import java.io.PrintStream;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class ValueConventionsTest {

    private final Converters converters = Converters.defaults();

    record Celsius(double degrees) {
        Kelvin toKelvin() {
            return new Kelvin(degrees + 273);
        }

        int toInt() {
            return (int) degrees;
        }

        static Celsius from(Kelvin kelvin) {
            return new Celsius(kelvin.degrees() - 273);
        }
    }

    record Kelvin(double degrees) {}

    record Overloaded(String by, int unused) {
        static Overloaded of(Number number) {
            return new Overloaded("Number", number.intValue());
        }

        static Overloaded of(long number) {
            return new Overloaded("long", (int) number);
        }
    }

    record Basket(List<Long> ids) {}

    record Person(long id, String name) {
        Person(long id) {
            this(id, "nobody");
        }

        static Person findPerson(long id) {
            return id == 1 ? new Person(1, "Ann") : null;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    record Team(String name, int size) {
        static Optional<Team> findTeam(String name) {
            return Optional.of(new Team(name, 5)).filter(team -> name.equals("red"));
        }
    }

    public static final class Percent {
        final int points;

        public Percent(int points) {
            this.points = points;
        }
    }

    public static final class Service {
        public Service(Kelvin collaborator) {}
    }

    public static final class Bean {
        public Bean(int size) {}

        public void setName(String name) {}
    }

    public static final class Hidden {
        Hidden(String text) {}

        static Hidden valueOf(String text) {
            return new Hidden(text);
        }
    }

    record Paging(int offset, int limit) {
        Paging(int offset) {
            this(offset, 10);
        }

        static Paging of(int offset) {
            return new Paging(offset);
        }
    }

    static final class Either {
        static Either of(int number) {
            return new Either();
        }

        static Either from(boolean flag) {
            return new Either();
        }
    }

    record Node(Node next) {}

    record Hen(Egg egg) {}

    record Egg(Hen hen) {}

    record Anything(Object value) {}

    record Upload(FileOutputStream out) {}

    public static final class Stamp extends java.sql.Timestamp {
        private static final long serialVersionUID = 1L;

        private Stamp() {
            super(0);
        }
    }

    @Test
    void theSourceMayOfferTheTarget() {
        assertThat(converters.convert(new Celsius(1), Kelvin.class)).isEqualTo(new Kelvin(274));
        assertThat(converters.convert(new Celsius(1), int.class)).isEqualTo(1);
    }

    @Test
    void theTargetMayAcceptTheSource() {
        assertThat(converters.convert(new Kelvin(274), Celsius.class)).isEqualTo(new Celsius(1));
        assertThat(converters.convert(5, Percent.class).points).isEqualTo(5);
    }

    @Test
    void theNearestOverloadIsTaken() {
        assertThat(converters.convert(1L, Overloaded.class).by()).isEqualTo("long");
        assertThat(converters.convert(1.0, Overloaded.class).by()).isEqualTo("Number");
    }

    @Test
    void theArgumentIsConvertedFirstAndLosesNothing() {
        assertThat(converters.convert("5", Percent.class).points).isEqualTo(5);
        assertThat(converters.convert(5L, Percent.class).points).isEqualTo(5);
        assertThat(converters.convert(List.of("1", "2"), Basket.class)).isEqualTo(new Basket(List.of(1L, 2L)));
        assertThat(converters.convert(new int[] {1}, Basket.class)).isEqualTo(new Basket(List.of(1L)));
        assertThat(refusalOf(() -> converters.convert(5.5, Percent.class)).code())
                .isEqualTo("lossy");
    }

    @Test
    void aFinderGetsItsIdConvertedAndWinsOverAConstructor() {
        assertThat(converters.convert("1", Person.class).name()).isEqualTo("Ann");
        assertThat(converters.convert(1, Person.class).name()).isEqualTo("Ann");
        assertThat(converters.convert(1L, Person.class).name()).isEqualTo("Ann");
        assertThat(converters.convert(List.of("1"), Person.class).name()).isEqualTo("Ann");
        assertThat(converters.convert("red", Team.class).size()).isEqualTo(5);
    }

    @Test
    void whatAFinderDoesNotFindIsRefused() {
        assertThat(refusalOf(() -> converters.convert("2", Person.class)).code())
                .isEqualTo("not-found");
        assertThat(refusalOf(() -> converters.convert("blue", Team.class)).code())
                .isEqualTo("not-found");
        assertThat(refusalOf(() -> converters.convert("x", Person.class)).code())
                .isEqualTo("invalid");
        assertThat(converters.convert(" ", Team.class)).isNull();
    }

    @Test
    void anEntityIsNotPrintedSinceItsTextIsNoId() {
        assertThat(converters.canConvert(Person.class, String.class)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(classes = {Service.class, Bean.class, Hidden.class, Paging.class, Basket.class, Anything.class})
    void anObjectWithPartsDoesNotBecomeAValueBySurprise(Class<?> type) {
        assertThat(converters.canConvert(String.class, type)).isFalse();
    }

    @Test
    void betweenEqualCandidatesNoneIsChosen() {
        assertMistake(() -> converters.convert("1", Either.class), "no converter", "valueOf(String)");
    }

    @ParameterizedTest
    @ValueSource(classes = {Node.class, Hen.class, Egg.class})
    void aTypeThatIsMadeFromItselfHasNoConverter(Class<?> type) {
        assertThat(converters.canConvert(String.class, type)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                FileOutputStream.class,
                FileWriter.class,
                PrintStream.class,
                Socket.class,
                Thread.class,
                Exception.class,
                FileOutputStream[].class,
                Upload.class,
                Stamp.class
            })
    void noMemberOfTheJdkIsReached(Class<?> type) {
        assertThat(converters.canConvert(String.class, type)).isFalse();
        assertThat(converters.canConvert(File.class, type)).isFalse();
    }
}
