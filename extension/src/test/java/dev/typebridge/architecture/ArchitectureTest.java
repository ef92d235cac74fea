package dev.typebridge.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.typebridge.Converters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Converters.class.getProtectionDomain().getCodeSource().getLocation());

    static Stream<ArchRule> rules() {
        return Stream.of(
                Rules.LAYERS,
                Rules.ENTRY_POINTS,
                Rules.BARE_JDK,
                Rules.NO_CYCLES,
                Rules.CASE_CHANGES,
                Rules.STACK_WALKING,
                Rules.PRIVATE_FIELDS,
                Rules.REACHES_AT_START);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theCodeKeepsTheRule(ArchRule rule) {
        rule.check(MAIN);
    }

    /** Each class is given as its package below dev.typebridge, a colon, and its body. They are named C0, C1 and so on. */
    static Stream<Arguments> breaches() {
        String internal = "dev.typebridge.internal.";
        return Stream.of(
                breach(Rules.LAYERS, "internal.builtin.a:" + internal + "engine.DefaultConverters view;"),
                breach(Rules.LAYERS, "format:dev.typebridge.bind.Binder binder;"),
                breach(Rules.LAYERS, "internal.binding:" + internal + "json.C1 json;", "internal.json:"),
                breach(Rules.LAYERS, "internal.unlisted:dev.typebridge.Converters converters;"),
                breach(Rules.LAYERS, "internal.rest:" + internal + "runtime.ServerAdapters adapters;"),
                breach(Rules.LAYERS, "internal.el:" + internal + "json.C1 json;", "internal.json:"),
                breach(Rules.LAYERS, "internal.client:" + internal + "json.C1 json;", "internal.json:"),
                breach(Rules.STACK_WALKING, "internal.rest:Object walker = StackWalker.getInstance();"),
                breach(
                        Rules.PRIVATE_FIELDS,
                        "internal.rest:Object field = " + internal + "type.Fields.named(String.class, \"hash\");"),
                breach(
                        Rules.REACHES_AT_START,
                        "internal.runtime.a:" + internal + "runtime.reflect.RuntimeInternals kept;"),
                breach(Rules.ENTRY_POINTS, "bind:static " + internal + "engine.DefaultConverters view;"),
                breach(Rules.ENTRY_POINTS, "bind:Object of() { return " + internal + "type.Types.zero(int.class); }"),
                breach(Rules.BARE_JDK, "internal.binding:jakarta.ws.rs.core.EntityPart part;"),
                breach(Rules.BARE_JDK, "internal.builtin.a:java.sql.Date date;"),
                breach(
                        Rules.NO_CYCLES,
                        "internal.a:" + internal + "a.b.C1 down;",
                        "internal.a.b:" + internal + "a.C0 up;"),
                breach(
                        Rules.NO_CYCLES,
                        "internal.a.x:" + internal + "b.x.C2 there;",
                        "internal.b.y:" + internal + "a.y.C3 back;",
                        "internal.b.x:",
                        "internal.a.y:"),
                breach(Rules.CASE_CHANGES, "format:String upper = \"i\".toUpperCase();"),
                breach(Rules.CASE_CHANGES, "format:java.util.function.UnaryOperator<String> f = String::toLowerCase;"));
    }

    private static Arguments breach(ArchRule rule, String... classes) {
        return arguments(rule, List.of(classes));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("breaches")
    void aBreachIsFound(ArchRule rule, List<String> classes, @TempDir Path folder) throws IOException {
        List<String> command = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        for (int i = 0; i < classes.size(); i++) {
            String[] parts = classes.get(i).split(":", 2);
            String source = "package dev.typebridge." + parts[0] + "; public class C" + i + " {" + parts[1] + "}";
            command.add(
                    Files.writeString(folder.resolve("C" + i + ".java"), source).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, command.toArray(String[]::new)))
                .isZero();

        assertThat(rule.evaluate(new ClassFileImporter().importPath(folder)).hasViolation())
                .isTrue();
    }
}
