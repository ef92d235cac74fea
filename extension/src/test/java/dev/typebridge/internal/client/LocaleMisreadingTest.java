package dev.typebridge.internal.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.engine.DefaultConverters;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaleMisreadingTest {

    record Count(@NumberFormat int value) {}

    record Declared(
            Count wrapped,
            @NumberFormat int count,
            @NumberFormat BigDecimal amount,
            @NumberFormat(pattern = "#,##0.###%") BigDecimal share,
            @NumberFormat(pattern = "#,##0.00") BigDecimal price,
            @NumberFormat(locale = "en") BigDecimal fixed,
            @DateTimeFormat(style = "S-") LocalDate day,
            @DateTimeFormat(style = "M-") LocalDate named,
            @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm") LocalDateTime dotted,
            @DateTimeFormat Instant moment,
            BigDecimal plain) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count   | de    | 1,000
            count   | en-GB |
            wrapped | de    | 1,000
            amount  | de    | 1,000
            amount  | ja    |
            share   | de    | 100,000%
            price   | de    |
            fixed   | de    |
            day     | es    | 3/9/24
            day     | en-GB |
            day     | en-US |
            named   | de    |
            dotted  | de    |
            moment  | de    |
            plain   | de    |
            """)
    void onlyATextThatWouldBeAcceptedAsAnotherValueIsFound(String field, String language, String text)
            throws Exception {
        TypeRef<?> type = TypeRef.of(Declared.class.getDeclaredField(field));
        assertThat(LocaleMisreading.of(
                                type, DefaultConverters.of(Converters.defaults()), Locale.forLanguageTag(language))
                        .map(LocaleMisreading::text)
                        .orElse(null))
                .isEqualTo(text);
    }
}
