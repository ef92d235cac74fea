package dev.typebridge.it.tck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Jakarta REST TCK judges whether the jar is safe to drop in: its applications run with the jar and without. */
@Tag("servers")
class TckIT {

    static Stream<Platform> platforms() {
        return Platform.selected().stream()
                .filter(platform ->
                        platform.isOneOf(Platform.JERSEY3, Platform.WILDFLY, Platform.LIBERTY, Platform.TOMEE));
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("platforms")
    void theJarCostsOnlyTheTestsOfTheErrorsShape(Platform platform) throws IOException {
        TckRun without = TckRun.of(platform, "without-jar", false, Map.of());
        TckRun runtime = TckRun.of(platform, "runtime", true, Map.of("typebridge.rest.errors", "runtime"));
        TckRun problem = TckRun.of(platform, "problem", true, Map.of());
        System.out.printf(
                "TCK on %s: of %d tests, %d pass without the jar, %d with rest.errors=runtime, %d with the default%n",
                platform,
                without.count(),
                without.passed().size(),
                runtime.passed().size(),
                problem.passed().size());

        assertThat(without.passed())
                .as("tests that pass without the jar; not %s", without.failed().keySet())
                .hasSizeGreaterThan(Math.max(500, without.count() - 15));
        assertThat(runtime.lostFrom(without))
                .as("tests lost with rest.errors=runtime")
                .isEmpty();
        assertThat(problem.lostFrom(without).keySet())
                .as("tests lost by default")
                .containsExactlyInAnyOrderElementsOf(
                        aboutTheErrorsShape().filter(without.passed()::contains).toList());
    }

    private static Stream<String> aboutTheErrorsShape() throws IOException {
        try (InputStream list = TckIT.class.getResourceAsStream("/tck-error-shape.txt")) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"));
        }
    }
}
