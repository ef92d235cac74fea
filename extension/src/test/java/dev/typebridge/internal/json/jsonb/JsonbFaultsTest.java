package dev.typebridge.internal.json.jsonb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.internal.message.Refusal;
import jakarta.json.bind.JsonbException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonbFaultsTest {

    /** The words are those of Johnzon 1.2.19. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (fail on unknown properties): [age, town] | age | unknown
            Missing @JsonbCreator argument            | ''  | invalid
            """)
    void whatAStrictJohnzonRefusesIsTheClientsMistake(String message, String path, String code) {
        Refusal fault = JsonbFaults.ofMember(new JsonbException(message)).orElseThrow();
        assertThat(List.of(fault.path(), fault.code())).containsExactly(path, code);
    }
}
