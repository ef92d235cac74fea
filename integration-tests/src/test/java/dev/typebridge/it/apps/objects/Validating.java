package dev.typebridge.it.apps.objects;

import dev.typebridge.bind.BindingValidator;
import dev.typebridge.it.apps.domain.Catalog;
import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.domain.Sku;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.validation.constraintvalidation.SupportedValidationTarget;
import jakarta.validation.constraintvalidation.ValidationTarget;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

@Path("valid")
@RequestScoped
@Produces("text/plain;charset=UTF-8")
public class Validating {

    public interface Strict {}

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = InOrderValidator.class)
    public @interface InOrder {
        String message() default "must be in order";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @SupportedValidationTarget(ValidationTarget.PARAMETERS)
    public static class InOrderValidator implements ConstraintValidator<InOrder, Object[]> {
        @Override
        public boolean isValid(Object[] values, ConstraintValidatorContext context) {
            return values[0] == null || values[1] == null || !((LocalDate) values[0]).isAfter((LocalDate) values[1]);
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = StockedValidator.class)
    public @interface Stocked {
        String message() default "is not stocked";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Dependent
    public static class StockedValidator implements ConstraintValidator<Stocked, Integer> {
        @Inject
        Catalog catalog;

        @Override
        public boolean isValid(Integer number, ConstraintValidatorContext context) {
            return number == null || catalog.has(new Sku('A', number));
        }
    }

    public record Signup(
            @NotBlank(groups = Strict.class) String name,
            @Stocked Integer item,
            String password,
            String again,
            Integer age) {}

    @ApplicationScoped
    public static class PasswordsMatch implements BindingValidator<Signup> {
        @Override
        public void validate(Signup signup, BindingValidator.Errors errors) {
            if (!Objects.equals(signup.password(), signup.again())) {
                errors.reject("again", "mismatch", "must be the same as the password");
            }
        }
    }

    /** A JSON body. */
    public static class Parcel {
        @JsonbProperty("weight_kg")
        @Max(30)
        public int weight;

        public List<@Valid Item> items = new ArrayList<>();
    }

    public static class Item {
        @NotBlank
        public String name;
    }

    @GET
    @Path("range")
    @InOrder
    public String range(@QueryParam("from") LocalDate from, @QueryParam("to") LocalDate to) {
        return Show.all(from, to);
    }

    @GET
    @Path("elements")
    public String elements(@QueryParam("ids") @Size(max = 3) List<@Min(1) Integer> ids, @QueryParam("n") int n) {
        return Show.all(ids, n);
    }

    @GET
    @Path("signup")
    public String signup(@Bind @Valid Signup signup) {
        return Show.all(signup.name());
    }

    @GET
    @Path("strict")
    public String strict(@Bind @Valid @ConvertGroup(from = Default.class, to = Strict.class) Signup signup) {
        return Show.all(signup.name());
    }

    @GET
    @Path("unvalidated")
    public String unvalidated(@Bind Model.Page page) {
        return Show.all(page.limit);
    }

    @POST
    @Path("parcel")
    @Consumes(MediaType.APPLICATION_JSON)
    public String parcel(@QueryParam("n") @Max(10) int n, @Valid Parcel parcel) {
        return Show.all(parcel.weight);
    }

    @POST
    @Path("parcel-first")
    @Consumes(MediaType.APPLICATION_JSON)
    public String parcelFirst(@Valid Parcel parcel, @QueryParam("n") int n) {
        return Show.all(parcel.weight);
    }

    @POST
    @Path("note")
    public String note(@QueryParam("n") int n, @Size(max = 2) String note) {
        return note;
    }

    @GET
    @Path("result")
    @Size(max = 1)
    public String result() {
        return "secret";
    }
}
