package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Server;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A look-up tells nothing to a caller whom the container is going to refuse. */
abstract class RolesSuite {

    private static Http http() {
        assumeTrue(Target.platform() != Platform.QUARKUS, "This runtime has no enterprise beans");
        Webapp entities = LookupSuite.app();
        List<String> packages = new ArrayList<>(entities.packages());
        packages.addAll(Target.platform().isFullServer() ? List.of("roles", "signin") : List.of("roles"));
        return Target.shared(new Webapp("roles", packages, entities.settings(), true))
                .http();
    }

    private static void assumeEnforced() {
        assumeTrue(Target.platform().isFullServer(), "This runtime has no enterprise beans");
    }

    @ParameterizedTest
    @ValueSource(strings = {"product/", "bound?product=", "key/", "bolt/", "drawer/", "sealed/"})
    void aCallerWithoutTheRoleGetsOneAnswerAndCausesNoQuery(String path) {
        assumeEnforced();
        String queries = http().get("keys").summary();

        // Payara has no filter for a locator, and cannot tell which roles a signed-in caller lacks.
        boolean onlyAnonymous = Target.platform() == Platform.PAYARA && path.equals("drawer/");
        for (Http caller : onlyAnonymous ? List.of(http()) : List.of(http(), http().header("X-Role", "guest"))) {
            Answer existing = caller.get("vault/" + path + 1);

            assertThat(existing.status()).isIn(401, 403);
            assertThat(caller.get("vault/" + path + 9)).isEqualTo(existing);
        }
        assertThat(http().get("keys").summary()).isEqualTo(queries);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
        product/1       | 1:nut
        product/9       | 404 path:id/not-found
        bound?product=1 | 1:nut
        key/1           | key
        sealed/1        | 403
        """)
    void aCallerWithTheRoleIsServed(String path, String answer) {
        assumeEnforced();

        assertThat(http().header("X-Role", "keeper").get("vault/" + path).summary())
                .isEqualTo(answer);
    }

    @Test
    void aRoleThatIsDeclaredNowhereStillAdmitsToALocator() {
        assumeEnforced();
        Http porter = http().header("X-Role", "porter");

        assertThat(porter.get("vault/drawer/1").summary()).isEqualTo("drawer");
        assertThat(porter.get("vault/drawer/9").summary()).isEqualTo("404 path:drawer/not-found");
    }

    @Test
    void theApplicationsMapperAnswersForTheRefusal() throws IOException {
        assumeEnforced();

        Webapp entities = LookupSuite.app();
        List<String> packages = new ArrayList<>(entities.packages());
        packages.addAll(List.of("roles", "signin", "rolesmapper"));

        try (Server.Deployment app = Target.deploy(new Webapp("rolesmapper", packages, entities.settings(), true))) {
            assertAnswerUnlessFiltered(app.http().get("vault/key/1"), "451");
            assertAnswerUnlessFiltered(app.http().get("vault/key/9"), "451");
        }
    }

    @Test
    void aDescriptorThatOpensAMethodOverridesItsAnnotation() throws IOException {
        assumeEnforced();
        Webapp entities = LookupSuite.app();
        List<String> packages = new ArrayList<>(entities.packages());
        packages.addAll(List.of("roles", "signin", "rolesxml"));

        try (Server.Deployment app = Target.deploy(new Webapp("rolesxml", packages, entities.settings(), true))) {
            assertAnswerUnlessFiltered(app.http().get("vault/key/1"), "key");
        }
    }

    @Test
    void aMethodThatPermitsAllServesAnybody() {
        assertThat(http().get("vault/open/1").summary()).isEqualTo("open");
        assertThat(http().get("vault/open/9").summary()).isEqualTo("404 path:id/not-found");
    }

    @Test
    void nobodyIsRefusedWhereNothingEnforcesTheAnnotation() {
        assumeTrue(!Target.platform().isFullServer(), "This runtime enforces it");

        assertThat(http().get("vault/product/1").summary()).isEqualTo("1:nut");
    }

    /** All but WildFly have a filter of their own, which reads the annotation and answers before Typebridge. */
    private static void assertAnswerUnlessFiltered(Answer answer, String expected) {
        if (Target.platform() != Platform.WILDFLY) {
            assertThat(answer.status()).isIn(401, 403);
            assertThat(answer.isProblem()).isFalse();
        } else {
            assertThat(answer.summary()).isEqualTo(expected);
        }
    }
}
