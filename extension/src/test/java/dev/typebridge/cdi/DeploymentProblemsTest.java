package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converter;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.cdi.elsewhere.Hidden;
import dev.typebridge.format.DateTimeFormat;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentProblemsTest {

    @SuppressWarnings({"rawtypes", "UnusedMethod", "UnusedVariable"})
    static class Broken {
        static class First implements Converter<String, Sku> {
            @Override
            public Sku convert(String text) {
                return null;
            }
        }

        @Converts
        Sku second(String text) {
            return null;
        }

        @Converts
        private Sku secret(Long number) {
            return null;
        }

        @Converts
        Sku two(Long number, Long other) {
            return null;
        }

        static class Raw implements Converter {
            @Override
            public Object convert(Object value) {
                return value;
            }
        }

        @Produces
        Converter rawProduct() {
            return value -> value;
        }

        @ApplicationScoped
        static final class Unproxyable {
            @Converts
            Sku of(Short number) {
                return null;
            }
        }

        sealed interface Closed permits BehindSealed {}

        @ApplicationScoped
        static non-sealed class BehindSealed implements Closed {
            @Converts
            Sku of(Byte number) {
                return null;
            }
        }

        @ApplicationScoped
        static class WithFinalMethod {
            @Converts
            final Sku of(Float number) {
                return null;
            }
        }

        @ApplicationScoped
        @Priority(1)
        static class Inheriting extends Hidden {}

        static class Client {
            @Inject
            Converter<String, Runnable> tasks;

            @Inject
            Converter<String, ?> anything;

            @Inject
            Client(@DateTimeFormat(pattern = "dd.MM.yyyy") Converter<String, UUID> ids) {}
        }

        @Path("orders")
        public static class Orders {
            @GET
            public String daily(@QueryParam("day") @DateTimeFormat(pattern = "YYYY-MM-dd") LocalDate day) {
                return "";
            }
        }
    }

    private static List<String> problems;

    @BeforeAll
    static void deploy() {
        problems = App.of(Broken.class)
                .with("typebridge.limits.itmes=5", "typebridge.zone=Mars")
                .problems();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Broken$First                           | Broken.second()
            both convert String to Sku             | lower @Priority
            Broken.secret()                        | Remove the modifier
            Broken.two()                           | takes one parameter
            Broken$Raw                             | Converter<String, Sku>
            Broken.rawProduct()                    | Converter<String, Sku>
            Broken$Unproxyable                     | make it @Dependent
            Broken$BehindSealed                    | make it @Dependent
            Broken$WithFinalMethod                 | make it @Dependent
            Broken$Inheriting.parse()              | Make it public
            Broken$Client.tasks                    | @Converts Runnable
            Broken$Client.anything                 | without wildcards
            Broken$Client(), parameter 1           | remove the annotation
            Broken$Orders.daily(), parameter day   | yyyy-MM-dd
            typebridge.limits.itmes                | Did you mean typebridge.limits.items?
            typebridge.zone                        | Europe/Berlin
            """)
    void oneFailureNamesEachPlaceWithItsRemedy(String place, String remedy) {
        assertThat(problems)
                .filteredOn(problem -> problem.contains(place))
                .singleElement()
                .asString()
                .contains(remedy);
    }

    @Test
    void nothingIsReportedTwice() {
        assertThat(problems).hasSize(15);
    }

    @Path("tasks")
    public static class Tasks {
        @GET
        public String run(@QueryParam("task") Runnable task) {
            return "";
        }
    }

    @Test
    void aParameterThatAnotherProviderMayReadDoesNotFailCdi() {
        try (App app = App.of(Tasks.class).start()) {
            assertThat(app.get(Converters.class).canConvert(String.class, Runnable.class))
                    .isFalse();
        }
    }
}
