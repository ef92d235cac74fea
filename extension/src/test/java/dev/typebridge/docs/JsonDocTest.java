package dev.typebridge.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.Converters;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.json.TypebridgeJackson;
import dev.typebridge.json.TypebridgeJsonb;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class JsonDocTest {

    public record Delivery(LocalDate day) {}

    public record Offer(@NumberFormat(locale = "de") BigDecimal price, LocalDate until) {}

    private final Converters converters =
            Converters.builder().setting("typebridge.format.date", "dd.MM.yyyy").build();
    private final LocalDate day = LocalDate.of(2024, 3, 9);

    @Test
    void jsonbIsRegisteredExplicitly() throws Exception {
        Jsonb jsonb = TypebridgeJsonb.create(converters, new JsonbConfig().withNullValues(true));
        String json = jsonb.toJson(new Delivery(day)); // {"day":"09.03.2024"}

        assertThat(json).isEqualTo("{\"day\":\"09.03.2024\"}");
        jsonb.close();
    }

    @Test
    void jacksonIsRegisteredExplicitly() throws Exception {
        ObjectMapper mapper = new ObjectMapper().registerModule(TypebridgeJackson.module(converters));
        String json = mapper.writeValueAsString(new Offer(new BigDecimal("1234.5"), day));

        assertThat(json).isEqualTo("{\"price\":\"1.234,5\",\"until\":\"09.03.2024\"}");
    }
}
