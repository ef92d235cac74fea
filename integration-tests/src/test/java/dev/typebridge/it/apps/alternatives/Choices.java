package dev.typebridge.it.apps.alternatives;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Stereotype;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;

/** Alternatives that every version of CDI can select. Each answer names the beans that served. */
@Path("choices")
@RequestScoped
@jakarta.ws.rs.Produces("text/plain")
public class Choices {

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Label {
        String value();
    }

    /** Refuses everything, with the name of its class as the code. */
    public abstract static class NamedRule<T> implements BindingValidator<T> {
        @Override
        public void validate(T value, Errors errors) {
            errors.reject("v", getClass().getSimpleName(), "refused");
        }
    }

    /** Gives the name of its class to the parameters that have one of its labels. */
    public abstract static class NamedResolver implements ArgumentResolver {
        private final List<String> labels;

        protected NamedResolver(String... labels) {
            this.labels = List.of(labels);
        }

        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter
                    .annotation(Label.class)
                    .map(Label::value)
                    .filter(labels::contains)
                    .isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return getClass().getSimpleName();
        }
    }

    public record Signup(String v) {}

    @Dependent
    public static class FirstSignupRule extends NamedRule<Signup> {}

    @Dependent
    public static class SecondSignupRule extends NamedRule<Signup> {}

    @Dependent
    @Alternative
    public static class UnselectedSignupRule extends NamedRule<Signup> {}

    @Dependent
    @Alternative
    public static class UnselectedProducer {
        @Produces
        BindingValidator<Signup> rule() {
            return (signup, errors) -> errors.reject("v", "UnselectedProducer", "refused");
        }
    }

    @GET
    @Path("signup")
    public String signup(@Bind Signup form) {
        return "accepted";
    }

    public record Order(String v) {}

    @Dependent
    public static class OrderRule extends NamedRule<Order> {}

    @Dependent
    @Alternative
    @Priority(10)
    public static class LowOrderRule extends NamedRule<Order> {}

    @Dependent
    @Alternative
    @Priority(20)
    public static class HighOrderRule implements BindingValidator<Order> {
        @Override
        public void validate(Order order, Errors errors) {
            errors.reject("v", "HighOrderRule", "refused");
        }
    }

    @GET
    @Path("order")
    public String order(@Bind Order form) {
        return "accepted";
    }

    public record Return(String v) {}

    @Dependent
    @Alternative
    @Priority(10)
    public static class AgeRule extends NamedRule<Return> {}

    @Dependent
    @Alternative
    @Priority(10)
    public static class ReceiptRule extends NamedRule<Return> {}

    @GET
    @Path("tied")
    public String tied(@Bind Return form) {
        return "accepted";
    }

    public record Payment(String v) {}

    public interface FraudCheck {}

    @Dependent
    public static class AmountRule extends NamedRule<Payment> {}

    @Dependent
    public static class CardRule extends NamedRule<Payment> {}

    @Dependent
    public static class FraudRule extends NamedRule<Payment> implements FraudCheck {}

    @Dependent
    @Alternative
    @Priority(10)
    public static class MockCardRule extends CardRule {}

    @Dependent
    @Alternative
    @Priority(20)
    public static class MockFraudRule extends NamedRule<Payment> implements FraudCheck {}

    @GET
    @Path("payment")
    public String payment(@Bind Payment form) {
        return "accepted";
    }

    public record Coupon(String maker) {}

    @Stereotype
    @Alternative
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Mock {}

    @Dependent
    @Priority(1)
    public static class CouponConverter implements Converter<String, Coupon> {
        @Override
        public Coupon convert(String text) {
            return new Coupon("CouponConverter");
        }
    }

    @Dependent
    @Mock
    @Priority(10)
    public static class CouponProducer {
        @Produces
        Converter<String, Coupon> converter() {
            return text -> new Coupon("CouponProducer");
        }
    }

    @GET
    @Path("coupon")
    public String coupon(@QueryParam("v") Coupon value) {
        return value.maker();
    }

    @Dependent
    public static class UserResolver extends NamedResolver {
        public UserResolver() {
            super("user");
        }
    }

    @Dependent
    public static class TenantResolver extends NamedResolver {
        public TenantResolver() {
            super("tenant");
        }
    }

    @Dependent
    @Alternative
    @Priority(6000)
    public static class LowUserResolver extends NamedResolver {
        public LowUserResolver() {
            super("user");
        }
    }

    @Dependent
    @Alternative
    @Priority(7000)
    public static class HighUserResolver extends NamedResolver {
        public HighUserResolver() {
            super("user");
        }
    }

    @Dependent
    @Alternative
    public static class UnselectedTenantResolver extends NamedResolver {
        public UnselectedTenantResolver() {
            super("tenant");
        }
    }

    @GET
    @Path("user")
    public String user(@HeaderParam(ArgumentResolver.SLOT) @Label("user") String resolver) {
        return resolver;
    }

    @GET
    @Path("tenant")
    public String tenant(@HeaderParam(ArgumentResolver.SLOT) @Label("tenant") String resolver) {
        return resolver;
    }
}
