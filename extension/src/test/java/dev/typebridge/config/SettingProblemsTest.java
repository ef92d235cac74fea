package dev.typebridge.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.Converts;
import dev.typebridge.Setting;
import dev.typebridge.cdi.App;
import dev.typebridge.cdi.Sku;
import dev.typebridge.format.DateTimeFormat;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingProblemsTest {

    record Token(String a, String b) {}

    record Key(String a, String b) {}

    record Database(
            @NotBlank String url,
            @Max(10) int poolSize,
            int timeOut,
            List<Integer> ports,

            @Size(max = 3, message = "${validatedValue} is too long")
            String password) {}

    static class Broken {
        static class Talkative {
            @Converts
            Sku sku(String text) {
                throw new ConversionException("must not be " + text);
            }

            @Converts
            Token token(String text) {
                throw new IllegalArgumentException(text);
            }

            @Converts
            Key key(String text) {
                throw new IllegalStateException(text, new IOException(text));
            }
        }

        @Inject
        @Setting("unset")
        String missing;

        @Inject
        @Setting("unset")
        List<String> missingList;

        @Inject
        @Setting("unset")
        Database missingObject;

        @Inject
        @Setting("secret")
        int number;

        @Inject
        @Setting("secret")
        Sku quoting;

        @Inject
        @Setting("secret")
        Token refusing;

        @Inject
        @Setting("secret")
        Key failing;

        @Inject
        @Setting("secret")
        Runnable unconvertible;

        @Inject
        @Setting("list")
        List<Integer> items;

        @Inject
        @Setting("pairs")
        Map<String, Integer> pairs;

        @Inject
        @Setting("day")
        LocalDate impossible;

        @Inject
        @Setting("day")
        @DateTimeFormat(pattern = "YYYY-MM-dd")
        LocalDate badPattern;

        @Inject
        @Setting("count")
        @Max(5)
        int constrained;

        @Inject
        @Setting(value = "count", defaultValue = "ten")
        int badDefault;

        @Inject
        @Setting("")
        String nameless;

        @Inject
        @Setting("loop")
        String looping;

        @Inject
        @Setting("db")
        Database database;
    }

    private static String report;
    private static String trace;

    @BeforeAll
    static void deploy() {
        Throwable failure = App.of(Broken.class)
                .with(
                        "secret=hunter2",
                        "list=1,hunter2",
                        "pairs=hunter2=x",
                        "day=1987-02-30",
                        "count=4711",
                        "loop=hunter2${loop}",
                        "db.poolSize=4711",
                        "db.time-out=1",
                        "db.timeOut=2",
                        "db.ports=1,hunter2",
                        "db.password=hunter2")
                .failure();
        StringWriter printed = new StringWriter();
        failure.printStackTrace(new PrintWriter(printed));
        report = failure.getMessage();
        trace = printed.toString();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            missing       | unset has no value. Set it, or add a defaultValue
            missingList   | unset has no value
            missingObject | No key that starts with unset
            number        | secret is refused (invalid): must be a whole number
            quoting       | secret is refused (invalid): the reason is withheld
            refusing      | secret is refused (invalid)
            failing       | secret failed with java.io.IOException at dev.typebridge.config
            unconvertible | @Converts Runnable
            items         | list[1] is refused (invalid)
            pairs         | pairs is refused (invalid)
            impossible    | day is refused (invalid): the reason is withheld
            badPattern    | yyyy-MM-dd
            constrained   | count is refused (Max): must be less than or equal to 5
            badDefault    | defaultValue "ten" is refused: must be a whole number
            nameless      | names no key
            looping       | Reading the setting loop failed
            database      | db.url is refused (NotBlank)
            database      | db.poolSize is refused (Max)
            database      | db.time-out is refused (ambiguous)
            database      | db.ports[1] is refused (invalid)
            database      | db.password is refused (Size): the reason is withheld
            """)
    void oneFailureNamesEachMemberAndKey(String member, String problem) {
        assertThat(report.lines())
                .anySatisfy(line -> assertThat(line)
                        .containsPattern("Broken\\." + member + "[:,]")
                        .contains(problem));
    }

    @Test
    void noValueAppearsAnywhereInTheFailure() {
        assertThat(trace.replaceAll("\\.java:\\d+", "")).doesNotContain("hunter2", "1987", "4711");
    }

    static class Circular {
        @Inject
        @Setting("sku")
        Sku fallback;

        @Converts
        Sku parse(String text) {
            return fallback;
        }
    }

    @Test
    void aConverterThatNeedsItselfFailsWithoutOverflowingTheStack() {
        assertThat(App.of(Circular.class).with("sku=A").problems())
                .singleElement()
                .asString()
                .contains("Circular.fallback");
    }
}
