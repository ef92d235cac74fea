package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import org.junit.jupiter.params.provider.CsvSource;

/** An application that lists its classes, and whose own providers and mappers must win. */
abstract class OwnProvidersSuite {

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            dates?d=09.03.2024&n=1                        | 200 2024-03-09 1
            dates                                         | 200 2000-01-01 0
            dates?d=09.03.2024&n=x                        | 422 n/invalid
            dates?n=11                                    | 422 n/Max
            dates/more?days=09.03.2024&days=10.03.2024&p=abc | 200 [2024-03-09, 2024-03-10] Point[x=3, y=0] null
            dates/more?f=x                                | 503 later
            """)
    void leavesToTheApplicationWhatIsItsOwn(String request, String expected) {
        Answer answer = Target.shared(Webapp.of("own", "own", "domain")).http().get(request);

        assertThat(answer.status() + " " + answer.body()).isEqualTo(expected);
    }
}
