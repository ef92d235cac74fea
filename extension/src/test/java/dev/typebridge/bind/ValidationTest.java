package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {

    interface Strict {}

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = OrderedValidator.class)
    @interface Ordered {
        String message() default "must not end before it starts";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class OrderedValidator implements ConstraintValidator<Ordered, Span> {
        @Override
        public boolean isValid(Span span, ConstraintValidatorContext context) {
            return span.from() <= span.to();
        }
    }

    @Ordered
    record Span(int from, int to) {}

    record Line(
            @Min(1) int qty, @NotNull(groups = Strict.class) String sku) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Order(
            @QueryParam("who") @NotBlank @DefaultValue("me") String customer,
            @Size(max = 3) List<@Valid Line> lines,
            @Valid Span span,
            Line unchecked,
            List<@Max(9) Integer> ids,
            Map<Integer, @Valid Line> byKey,
            Set<@Valid Line> set,
            Optional<@Valid Line> maybe,
            @Valid @ConvertGroup(to = Strict.class) Line strict,
            @Valid Line[] array,
            @Min(0) Integer n) {

        @AssertTrue
        boolean isLucky() {
            return n == null || n != 13;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            who=                                   | who:NotBlank
            lines[4].qty=1&lines[9].qty=0          | lines[9].qty:Min
            lines[4][qty]=0                        | lines[4][qty]:Min
            lines[4].sku=a                         | lines[4].qty:Min
            span.from=2&unchecked.qty=0            | span:Ordered
            ids=1,10                               | ids[1]:Max
            ids[7]=10                              | ids[7]:Max
            byKey[01].qty=0                        | byKey[01].qty:Min
            set[3].qty=1&set[5].qty=0              | set[5].qty:Min
            maybe.qty=0                            | maybe.qty:Min
            strict.qty=0                           | strict.sku:NotNull
            array[6].qty=0                         | array[6].qty:Min
            """)
    void aViolationHasTheNameThatWasSentWhetherOrNotTheRecordCouldBeBuilt(String query, String expected) {
        assertThat(errors(query, Order.class)).containsExactly(expected);
        assertThat(errors(query + "&n=x", Order.class)).containsExactly("n:invalid", expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines[0].qty=x&lines[2].qty=0          | lines[0].qty:invalid lines[2].qty:Min
            span.from=2&span.to=x                  | span.to:invalid
            strict.qty=x                           | strict.qty:invalid strict.sku:NotNull
            unchecked.qty=x&n=-1                   | unchecked.qty:invalid n:Min
            set[0].qty=x&set[1].qty=0              | set[0].qty:invalid set[1].qty:Min
            n=13&lines[1].qty=0&who=               | who:NotBlank lines[1].qty:Min lucky:AssertTrue
            """)
    void whatFailedToConvertIsNotCheckedButAllElseIs(String query, String expected) {
        assertThat(errors(query, Order.class)).containsExactly(expected.split(" "));
    }

    @Test
    void groupsChooseTheConstraints() {
        assertThat(errors(BINDER.withGroups(Strict.class).bind(form("qty=0"), Line.class)))
                .containsExactly("sku:NotNull");
        assertThat(errors(BINDER.withoutConstraints().bind(form("qty=0"), Line.class)))
                .isEmpty();
    }

    @Test
    void aViolationHasItsValueAndAMessageInTheLocaleOfTheBinder() {
        assertThat(BINDER.withLocale(Locale.GERMAN)
                        .bind(form("qty=0"), Line.class)
                        .errors())
                .containsExactly(new FieldError("qty", "Min", "muss größer-gleich 1 sein", 0));
    }

    @Test
    void theElementsOfAListAtTheRootAreChecked() {
        assertThat(errors(BINDER.withPrefix("l").bind(form("l[3].qty=0"), new TypeRef<List<Line>>() {})))
                .containsExactly("l[3].qty:Min");
    }

    static class Bean {
        @NotNull
        public LocalDate day;

        @NotNull
        public String name;

        @NotNull
        public String preset = "set";
    }

    @Test
    void aBeanIsCheckedWithItsInitialValues() {
        assertThat(errors("day=no", Bean.class)).containsExactly("day:invalid", "name:NotNull");
    }

    static class Point {
        Point(@Min(0) int x, @Min(1) int y) {}
    }

    @Test
    void constraintsOnTheParametersOfAConstructorCount() {
        assertThat(errors("x=-1&y=1", Point.class)).containsExactly("x:Min");
        assertThat(errors("x=-1&y=no", Point.class)).containsExactly("y:invalid", "x:Min");
    }

    @Test
    void aValidatorSeesEachCompleteObjectAndRejectsFieldsUnderTheNamesThatWereSent() {
        Binder binder = BINDER.withValidator(Line.class, (line, errors) -> {
                    if ("gone".equals(line.sku())) {
                        errors.reject("sku", "sold-out", "is sold out");
                    }
                })
                .withValidator(Order.class, (order, errors) -> {
                    errors.reject("lines[0].qty", "is too many");
                    errors.reject("customer", "is blocked");
                    errors.reject("", "is refused");
                });

        assertThat(errors(binder.bind(form("lines[5].qty=0&lines[5].sku=gone"), Order.class)))
                .containsExactly(
                        "lines[5].qty:Min", "lines[5].sku:sold-out", "lines[5].qty:invalid", "who:invalid", ":invalid");
        assertThat(errors(binder.bind(form("lines[5].qty=1&lines[5].sku=gone&n=x"), Order.class)))
                .containsExactly("n:invalid", "lines[5].sku:sold-out");
    }

    @Test
    void theApplicationOverridesAMessageByTheNameOfAMember(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("TypebridgeMessages.properties"),
                "invalid.lines.qty=needs a count\ninvalid.to=needs an end\nno=is refused");
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            thread.setContextClassLoader(loader);
            Converters converters = Converters.builder().build();
            thread.setContextClassLoader(before);
            Binder binder =
                    Binder.of(converters).withValidator(Line.class, (line, errors) -> errors.reject("", "{no}"));

            assertThat(binder.bind(form("lines[2].qty=x&span.to=x&unchecked.qty=1"), Order.class)
                            .errors())
                    .extracting(FieldError::message)
                    .containsExactly("needs a count", "needs an end", "is refused");
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
