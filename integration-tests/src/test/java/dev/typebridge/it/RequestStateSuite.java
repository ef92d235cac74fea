package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No request gets the values of an earlier one, however that has ended and however early this one converts. */
abstract class RequestStateSuite {

    /** More than any runtime here has threads at work, so that each is used again. */
    private static final int ROUNDS = 30;

    private static Http http() {
        Webapp app = Target.platform().isFullServer()
                ? Webapp.of("tenancy", "scanned", "tenancy", "forwarding")
                : Webapp.of("tenancy", "scanned", "tenancy");
        return Target.shared(app).http();
    }

    private static void assertOwnValuesAfter(String path, String end, int status, Function<Http, Answer> next) {
        Http first =
                http().header("X-Tenants", "1000").header("X-Caller", "first").header("X-End", end);
        for (int round = 0; round < ROUNDS; round++) {
            assertThat(first.get("tenancy/" + path).status()).isEqualTo(status);
            assertThat(next.apply(http().header("X-Tenants", "7")).summary()).isEqualTo("[7] anonymous");
        }
    }

    private static void assumeFiltersFillBeans() {
        assumeTrue(
                !Target.platform().isOneOf(Platform.TOMEE, Platform.QUARKUS),
                "This runtime's ResourceContext fills no parameters before the matching");
    }

    static Stream<Arguments> endings() {
        return Stream.of(
                arguments("plain", "", 200),
                arguments("plain?ids=x", "", 400),
                arguments("plain", "abort-early", 403),
                arguments("plain", "abort", 403),
                arguments("failing", "", 409),
                arguments("crashing", "", 500),
                arguments("later", "", 200),
                arguments("nowhere", "", 404));
    }

    @ParameterizedTest
    @MethodSource("endings")
    void aPreMatchingFilterGetsItsOwnValues(String path, String end, int status) {
        assumeFiltersFillBeans();
        assertOwnValuesAfter(
                path, end, status, http -> http.header("X-Early", "on").get("tenancy/early"));
    }

    @ParameterizedTest
    @MethodSource("endings")
    void aLocatorGetsItsOwnValues(String path, String end, int status) {
        assertOwnValuesAfter(path, end, status, http -> http.get("tenancy/located"));
    }

    @Test
    void aPreMatchingFilterIsToldOfABadValueAtOnce() {
        assumeFiltersFillBeans();
        assertThat(http().header("X-Early", "on")
                        .header("X-Tenants", "x")
                        .get("tenancy/early")
                        .summary())
                .isEqualTo("400 header:X-Tenants[0]/invalid");
    }

    @Test
    void aForwardedRequestHasTheValuesThatItWasForwardedWith() {
        assumeTrue(Target.platform().isFullServer(), "This runtime has no servlets");

        assertOwnValuesAfter("plain", "", 200, http -> http.get("moved?to=located"));
        assertThat(http().header("X-Tenants", "7").get("moved?to=plain").summary())
                .isEqualTo("[7] [3, 4]");
        assertThat(http().header("X-Tenants", "7").get("forwarding?own=1,2").summary())
                .isEqualTo("[7] [2, 9]");
    }
}
