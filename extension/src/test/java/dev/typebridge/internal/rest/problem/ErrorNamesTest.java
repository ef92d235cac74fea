package dev.typebridge.internal.rest.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.internal.binding.input.InputError;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.rest.RequestError;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorNamesTest {

    @ParameterizedTest
    @CsvSource({"line, '', line", "line, [1], line[1]", "line, qty, line.qty", "'', qty, qty", "'', [1], [1]"})
    void aRefusalIsNamedByTheParameterAndThePathWithinIt(String parameter, String path, String name) {
        RequestErrors errors =
                new RequestErrors(DefaultConverters.of(Converters.defaults()).settings(), Locale.ENGLISH);

        errors.addRefusal(
                Source.QUERY, parameter, GeneralReason.INVALID.refuse().at(path));

        assertThat(errors.toException().errors()).extracting(RequestError::name).containsExactly(name);
    }

    @Test
    void anErrorDoesNotPrintItsValue() {
        assertThat(new InputError(Source.FORM, "pin", "invalid", "is not valid", "4711", false))
                .hasToString("form pin: is not valid [invalid]");
    }
}
