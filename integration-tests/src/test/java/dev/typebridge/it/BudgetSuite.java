package dev.typebridge.it;

import static dev.typebridge.it.CostlyRequest.assertOverBudget;
import static dev.typebridge.it.CostlyRequest.list;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One {@code limits.values} for all that a request makes. */
abstract class BudgetSuite {

    /** Some servers refuse more fields or bytes by themselves. {@link SmallHeapIT} sends the full size. */
    private static final CostlyRequest.Size PORTABLE = new CostlyRequest.Size(999, 80);

    private static Http http() {
        return Target.shared(Webapp.of("budget", "scanned", "budget")).http();
    }

    /** Each costs 32, so that 3,125 are the whole budget. */
    private static String huge(int count) {
        return list(count, "1e999");
    }

    /** Sends a hundred in each field, since Quarkus refuses a long one. */
    private static String fields(String name, int count) {
        return String.join("&", Collections.nCopies(count / 100, name + "=" + huge(100)));
    }

    @ParameterizedTest
    @EnumSource
    void aCostlyRequestIsAnswered(CostlyRequest request) {
        request.check(http(), PORTABLE);
    }

    @Test
    void plainParametersShareTheBudget() {
        Http withHeader = http().header("X-H", huge(100));
        String query = "costly/plain?q=" + huge(100);

        assertThat(withHeader
                        .form(query, fields("a", 1_500) + "&" + fields("b", 1_400))
                        .summary())
                .isEqualTo("3100");
        assertOverBudget(withHeader.form(query, fields("a", 1_500) + "&" + fields("b", 1_500)));
    }

    @Test
    void objectsShareTheBudget() {
        String form = "two.n=" + huge(3_000);

        assertThat(http().form("costly/objects?one.n=" + huge(100), form).summary())
                .isEqualTo("3100");
        assertOverBudget(http().form("costly/objects?one.n=" + huge(200), form));
    }

    @Test
    void theSearchForFurtherErrorsChargesNothingTwice() {
        assertThat(http().form("costly/plain?page=x", fields("a", 3_000)).summary())
                .isEqualTo("400 page/invalid");
        assertThat(http().form("costly/objects?page=x", "two.n=" + huge(3_000)).summary())
                .isEqualTo("400 page/invalid");
    }

    @Test
    void theRefusalComesOnceBesideTheErrorsOfSingleValues() {
        Answer answer = http().form("costly/plain?page=x", fields("a", 4_000) + "&b=1,2");

        assertThat(answer.summary()).isEqualTo("400 form:/limit, page/invalid");
    }

    @Test
    void theRefusalIsListedEvenAfterTooManyErrors() {
        Answer answer = http().form("costly/plain?q=" + list(150, "x"), fields("a", 4_000));

        assertThat(answer.errors()).hasSize(100);
        assertThat(answer.detailOf("")).contains("limits.values");
        assertThat(answer.json().getInt("omitted")).isEqualTo(51);
    }

    @Test
    void aMethodThatTakesTheErrorsGetsTheRefusal() {
        assertThat(http().form("costly/result?page=3", "n=" + huge(4_000)).summary())
                .isEqualTo("limit 3");
    }
}
