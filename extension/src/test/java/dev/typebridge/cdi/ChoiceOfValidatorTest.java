package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.bind.FieldError;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.Specializes;
import jakarta.inject.Qualifier;
import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceOfValidatorTest {

    public interface Submitted {}

    public record Signup(String name) implements Submitted {}

    abstract static class SignupRule implements BindingValidator<Signup> {
        @Override
        public void validate(Signup signup, Errors errors) {
            errors.reject("name", getClass().getSimpleName(), "refused");
        }
    }

    interface NamePolicy {}

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Strict {}

    static class Plain extends SignupRule {}

    static class Second extends SignupRule {}

    static class Names extends SignupRule implements NamePolicy {}

    @Strict
    static class Qualified extends SignupRule {}

    @SuppressWarnings("serial")
    static class Stored extends SignupRule implements Serializable {}

    static class OfSupertype implements BindingValidator<Submitted> {
        @Override
        public void validate(Submitted value, Errors errors) {
            errors.reject("name", "OfSupertype", "refused");
        }
    }

    @Alternative
    static class Unselected extends SignupRule {}

    @Alternative
    static class UnselectedChild extends Plain {}

    @Alternative
    static class Listed extends SignupRule {}

    @NestedStereotypes.AlternativeAt20
    static class Low extends SignupRule {}

    @Alternative
    @Priority(30)
    static class Middle extends SignupRule {}

    @Alternative
    @Priority(30)
    static class Tied extends SignupRule {}

    @NestedStereotypes.AlternativeAt9000
    static class High extends SignupRule {}

    @NestedStereotypes.AlternativeAt20
    static class LowChild extends Plain {}

    @Alternative
    @Priority(40)
    static class HighChild extends Plain {}

    @Alternative
    @Priority(50)
    static class SecondChild extends Second {}

    @Alternative
    @Priority(50)
    static class QualifiedChild extends Qualified {}

    @Alternative
    @Priority(50)
    static class OtherNames extends SignupRule implements NamePolicy {}

    @Strict
    @Alternative
    @Priority(50)
    static class OtherQualified extends SignupRule {}

    @Alternative
    @Priority(50)
    @SuppressWarnings("serial")
    static class OtherStored extends SignupRule implements Serializable {}

    @Specializes
    static class Special extends Plain {}

    @Specializes
    static class MoreSpecial extends Special {}

    @Alternative
    @Specializes
    static class UnselectedSpecial extends Plain {}

    @Alternative
    @Specializes
    @Priority(50)
    static class SelectedSpecial extends Plain {}

    @Priority(25)
    static class Producer {
        @Produces
        @Alternative
        BindingValidator<Signup> rule() {
            return (signup, errors) -> errors.reject("name", "Producer", "refused");
        }
    }

    @NestedStereotypes.AlternativeAt20
    static class Declaring {
        @Produces
        BindingValidator<Signup> rule = (signup, errors) -> errors.reject("name", "Declaring", "refused");
    }

    @ParameterizedTest(name = "of {0}, these run: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            Plain Second                          | Plain Second
            Plain Unselected UnselectedChild      | Plain
            Plain Second Middle                   | Middle
            Plain Listed                          | Listed
            Plain Low                             | Low
            Plain Low Middle                      | Middle
            Middle High                           | High
            Plain Middle Tied                     | Middle Tied
            Plain Listed Middle                   | Listed Middle
            Middle OfSupertype                    | Middle OfSupertype
            Plain Second LowChild                 | LowChild Second
            Plain LowChild HighChild              | HighChild
            Plain Second HighChild SecondChild    | HighChild SecondChild
            Plain Middle HighChild                | HighChild
            Plain Middle LowChild                 | Middle
            Plain Names OtherNames                | Plain OtherNames
            Plain Qualified OtherQualified        | Plain OtherQualified
            Plain Qualified QualifiedChild        | Plain QualifiedChild
            Plain Stored OtherStored              | OtherStored
            Plain Second Special                  | Second Special
            Plain Special MoreSpecial             | MoreSpecial
            Plain UnselectedSpecial               | Plain
            Plain Second SelectedSpecial          | Second SelectedSpecial
            Plain Middle SelectedSpecial          | SelectedSpecial
            Plain Low Producer                    | Producer
            Middle Producer                       | Middle
            Plain Declaring                       | Declaring
            Declaring Producer                    | Producer
            """)
    void runsEveryValidatorThatNoOtherReplaces(String beans, String running) {
        try (App app = App.ofNested(getClass(), beans).selecting(Listed.class).start()) {
            assertThat(app.get(Binder.class)
                            .bind(Map.of("name", "Jo"), Signup.class)
                            .errors())
                    .extracting(FieldError::code)
                    .containsExactlyInAnyOrder(running.split(" "));
        }
    }
}
