package dev.typebridge.it;

import dev.typebridge.it.comparison.ComparisonSuite;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import java.io.IOException;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the whole HTTP suite on each selected runtime, one runtime at a time. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.typebridge.it.harness.Platform#selected")
class RuntimesIT {

    @Parameter
    Platform platform;

    @BeforeParameterizedClassInvocation
    static void start(Platform platform) throws IOException {
        Target.start(platform);
    }

    @AfterParameterizedClassInvocation
    static void stop() throws IOException {
        Target.stop();
    }

    @Nested
    class Parameters extends ParametersSuite {}

    @Nested
    class Placements extends PlacementsSuite {}

    @Nested
    class Responses extends ResponsesSuite {}

    @Nested
    class HostileText extends HostileTextSuite {}

    @Nested
    class BoundObjects extends ObjectsSuite {}

    @Nested
    class Forms extends FormsSuite {}

    @Nested
    class WireForms extends WireFormsSuite {}

    @Nested
    class ServletForms extends ServletFormsSuite {}

    @Nested
    class Interceptors extends InterceptorsSuite {}

    @Nested
    class RequestState extends RequestStateSuite {}

    @Nested
    class Budget extends BudgetSuite {}

    @Nested
    class Validation extends ValidationSuite {}

    @Nested
    class Resolvers extends ResolversSuite {}

    @Nested
    class Comparison extends ComparisonSuite {}

    @Nested
    class RuntimeErrors extends RuntimeErrorsSuite {}

    @Nested
    class Ownership extends OwnershipSuite {}

    @Nested
    class Roles extends RolesSuite {}

    @Nested
    class OwnProviders extends OwnProvidersSuite {}

    @Nested
    class Harmless extends HarmlessSuite {}

    @Nested
    class Container extends ContainerSuite {}

    @Nested
    class Deployments extends DeploymentsSuite {}

    @Nested
    class Settings extends SettingSuite {}

    @Nested
    class Pages extends PagesSuite {}

    @Nested
    class Joda extends JodaSuite {}

    @Nested
    class Stubs extends StubsSuite {}

    @Nested
    class Lookups extends LookupSuite {}

    @Nested
    class Clients extends ClientsSuite {}

    @Nested
    class JsonBodies extends JsonSuite {}

    @Nested
    class OpenApi extends OpenApiSuite {}

    @Nested
    class Alternatives extends AlternativesSuite {}
}
