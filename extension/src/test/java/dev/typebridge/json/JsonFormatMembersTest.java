package dev.typebridge.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.typebridge.Converters;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Jackson's pattern means to a member that is bound from text. */
class JsonFormatMembersTest {

    private final Binder binder = Binder.of(Converters.defaults());

    record Dates(
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate day,
            @JsonFormat(pattern = "dd/MM/yyyy") List<LocalDate> days,
            @JsonFormat(pattern = "d MMM yy", locale = "fr") LocalDate french,
            @JsonFormat(pattern = "yyyy-dd-MM") LocalDate turned,
            @JsonFormat(pattern = "YYYY-MM-DD") LocalDate mistaken,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "Asia/Tokyo")
            Instant moment,

            @JsonFormat(pattern = "dd/MM/yyyy") org.joda.time.LocalDate joda) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day      | 01/02/2024            | 2024-02-01
            day      | 2024-02-01            | 2024-02-01
            day      | Feb 1, 2024           | 2024-02-01
            day      | soon                  | invalid
            day      | 30/02/2024            | invalid
            days     | 01/02/2024,2024-03-04 | 2024-02-01 2024-03-04
            french   | 1 mars 24             | 2024-03-01
            turned   | 2024-31-01            | 2024-01-31
            turned   | 2024-01-02            | ambiguous
            mistaken | 2024-01-02            | 2024-01-02
            moment   | 2024-03-09 09:00      | 2024-03-09T00:00:00Z
            moment   | 2024-03-09T09:00Z     | 2024-03-09T09:00:00Z
            joda     | 01/02/2024            | 2024-02-01
            """)
    void thePatternIsReadBesideTheUsualSpellings(String name, String text, String expected) {
        BindingResult<Dates> result = binder.bind(Map.of(name, text), Dates.class);

        assertThat(
                        result.hasErrors()
                                ? result.errors().get(0).code()
                                : String.join(
                                        " ", binder.flatten(result.value()).values()))
                .isEqualTo(expected);
    }

    static class Bean {
        private LocalDate day;

        @JsonFormat(pattern = "dd/MM/yyyy")
        public LocalDate getDay() {
            return day;
        }

        public void setDay(LocalDate day) {
            this.day = day;
        }
    }

    @Test
    void itMayStandOnAGetter() {
        assertThat(binder.bind(Map.of("day", "01/02/2024"), Bean.class).value().getDay())
                .isEqualTo(LocalDate.of(2024, 2, 1));
    }
}
