package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.rest.InvalidRequestException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlEncodedParserTest {

    private static Map<String, List<String>> parse(String body) {
        return Parsers.urlEncoded(body.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b=1&a=2&b=3       | {b=[1, 3], a=[2]}
            a+b=c+%2B%26%3d   | {a b=[c +&=]}
            a=b=c             | {a=[b=c]}
            &&a&&b=&=c&       | {a=[], b=[], =[c]}
            a=1;b=2           | {a=[1;b=2]}
            K%C3%B6ln=Köln    | {Köln=[Köln]}
            a=%2541           | {a=[%41]}
            a=%EF%BF%BD       | {a=[\uFFFD]}
            ''                | {}
            """)
    void readsFieldsInTheirOrder(String body, String fields) {
        assertThat(parse(body)).hasToString(fields);
    }

    @ParameterizedTest
    @CsvSource({
        "a=%, %25",
        "a=%4, %25",
        "a=%4&1, %25",
        "%zz=1, %25",
        "a=%ö1, %25",
        "a=%F6, UTF-8",
        "a=%C0%AF, UTF-8",
        "a=%ED%A0%80, UTF-8"
    })
    void refusesWhatItWouldHaveToGuess(String body, String hint) {
        assertThatThrownBy(() -> parse(body))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining(hint);
    }

    @Test
    void findsABadByteFarBehindAReplacementCharacterThatWasSent() {
        assertThatThrownBy(() -> parse("a=%EF%BF%BD" + "x".repeat(1000) + "%C3"))
                .hasMessageContaining("UTF-8");
    }

    @Test
    void forgivesInAFormThatIsTheRuntimesToJudge() {
        assertThat(Parsers.urlEncodedForgiving("a=100%&b=%F6".getBytes(UTF_8))).hasToString("{a=[100%], b=[\uFFFD]}");
    }

    @Test
    void countsNamesAndTheValuesOfOneName() {
        String names = IntStream.range(0, 10_000).mapToObj(i -> i + "&").collect(Collectors.joining());
        String values = "a&".repeat(10_000);

        assertThat(parse(names)).hasSize(10_000);
        assertThat(parse(values).get("a")).hasSize(10_000);
        assertThatThrownBy(() -> parse(names + "a")).hasMessageContaining("limits.keys");
        assertThatThrownBy(() -> parse(values + "a")).hasMessageContaining("limits.items");
    }
}
