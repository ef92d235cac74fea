package dev.typebridge.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.format.DateTimeFormat;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonbFormatsTest {

    private final Binder binder = Binder.of(Converters.defaults().withLocale(Locale.FRENCH));

    public record Query(
            @JsonbDateFormat("dd.MM.yyyy") List<LocalDate> days,

            @JsonbDateFormat(value = "d MMMM yyyy", locale = "de")
            LocalDate named,

            @JsonbDateFormat(JsonbDateFormat.TIME_IN_MILLIS) Instant millis,
            @JsonbDateFormat("yyyy-MM-dd HH:mm") Instant utc,
            @JsonbDateFormat LocalDate unset,

            @JsonbDateFormat("dd.MM.yyyy") @DateTimeFormat(pattern = "yyyy/MM/dd")
            LocalDate both,

            @JsonbDateFormat("dd.MM.yyyy") String text,

            @JsonbNumberFormat(value = "#,##0.00", locale = "de")
            BigDecimal price,

            @JsonbNumberFormat("#,##0") Integer count) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            days   | 09.03.2024       | days=[2024-03-09]
            named  | 9 März 2024      | named=2024-03-09
            millis | 1500             | millis=1970-01-01T00:00:01.500Z
            utc    | 2024-03-09 10:00 | utc=2024-03-09T10:00:00Z
            unset  | 2024-03-09       | unset=2024-03-09
            both   | 2024/03/09       | both=2024-03-09
            text   | any              | text=any
            price  | 1.234,50         | price=1234.50
            count  | 1,234            | count=1234
            """)
    void theAnnotationsOfJsonbFormatMembers(String name, String text, String expected) {
        assertThat(binder.bind(Map.of(name, text), Query.class).value().toString())
                .contains(expected);
    }

    @Test
    void theyPrintToo() {
        TypeRef<?> days = TypeRef.of(
                        Query.class.getRecordComponents()[0].getAccessor().getAnnotatedReturnType())
                .withAnnotations(List.of(
                        Query.class.getRecordComponents()[0].getAccessor().getAnnotations()));
        assertThat(Converters.defaults().print(List.of(LocalDate.of(2024, 3, 9)), days))
                .isEqualTo("09.03.2024");
    }
}
