package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.application.Services;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Specializes;
import jakarta.ws.rs.container.ContainerRequestContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceOfResolverTest {

    abstract static class AnyParameter implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return true;
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return "resolved";
        }
    }

    interface UserSource {}

    static class Plain extends AnyParameter {}

    static class Users extends AnyParameter implements UserSource {}

    @Priority(100)
    static class Early extends AnyParameter {}

    @Priority(Integer.MIN_VALUE + 1)
    static class Earliest extends AnyParameter {}

    @NestedStereotypes.At20
    static class Stereotyped extends AnyParameter {}

    @Alternative
    static class Unselected extends AnyParameter {}

    @Alternative
    static class Listed extends AnyParameter {}

    @NestedStereotypes.AlternativeAt20
    static class Low extends AnyParameter {}

    @Alternative
    @Priority(7000)
    static class Middle extends AnyParameter {}

    @NestedStereotypes.AlternativeAt9000
    static class High extends AnyParameter {}

    @Alternative
    @Priority(7000)
    static class PlainChild extends Plain {}

    @Alternative
    @Priority(7000)
    static class EarlyChild extends Early {}

    @Alternative
    @Priority(7000)
    static class OtherUsers extends AnyParameter implements UserSource {}

    @Specializes
    static class Special extends Plain {}

    static class Produced extends AnyParameter {}

    @NestedStereotypes.AlternativeAt9000
    static class Declaring {
        @Produces
        ArgumentResolver resolver = new Produced();
    }

    @ParameterizedTest(name = "of {0}, these are asked in turn: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            Plain Early               | Early Plain
            Plain Early Stereotyped   | Stereotyped Early Plain
            Plain Unselected          | Plain
            Plain Early Middle        | Middle Early Plain
            Earliest Middle           | Middle Earliest
            Early Listed              | Listed Early
            Plain Low Middle High     | High Middle Low Plain
            Low High                  | High Low
            Plain Early PlainChild    | Early PlainChild
            Plain Early EarlyChild    | EarlyChild Plain
            Early Users OtherUsers    | Early OtherUsers Users
            Plain Early Special       | Early Special
            Early Middle Declaring    | Produced Middle Early
            """)
    void asksAnAlternativeBeforeTheResolversThatItStandsFor(String beans, String order) {
        try (App app = App.ofNested(getClass(), beans).selecting(Listed.class).start()) {
            assertThat(app.get(Services.class).discovered().resolvers())
                    .extracting(resolver -> resolver.get().getClass().getSimpleName())
                    .containsExactly(order.split(" "));
        }
    }
}
