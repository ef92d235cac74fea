package dev.typebridge.json;

import static dev.typebridge.json.BodiesContract.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.joda.JodaModule;
import com.fasterxml.jackson.datatype.joda.cfg.JacksonJodaDateFormat;
import com.fasterxml.jackson.datatype.joda.deser.LocalDateDeserializer;
import com.fasterxml.jackson.datatype.joda.ser.LocalDateSerializer;
import dev.typebridge.Converters;
import java.io.IOException;
import java.util.Map;
import org.joda.time.LocalDate;
import org.joda.time.format.DateTimeFormat;
import org.junit.jupiter.api.Test;

/** A global pattern beside Jackson's own module for Joda-Time. */
class JacksonJodaTest {

    private static final LocalDate DAY = new LocalDate(2024, 3, 9);

    public record Stay(
            LocalDate from,

            @JsonFormat(shape = JsonFormat.Shape.STRING, pattern = "yyyy/MM/dd")
            LocalDate until,

            Map<LocalDate, Integer> guests) {}

    private final ObjectMapper mapper = new ObjectMapper()
            .registerModules(
                    new JodaModule(),
                    TypebridgeJackson.module(Converters.builder()
                            .setting("typebridge.format.date", "dd.MM.yyyy")
                            .build()));

    @Test
    void thePatternAppliesUnlessAPropertyHasItsOwn() throws IOException {
        Stay stay = new Stay(DAY, DAY, Map.of(DAY, 2));
        String text = json("{'from':'09.03.2024','until':'2024/03/09','guests':{'09.03.2024':2}}");
        assertThat(mapper.writeValueAsString(stay)).isEqualTo(text);
        assertThat(mapper.readValue(text, Stay.class)).isEqualTo(stay);
    }

    @Test
    void theModulesOwnFormsAreStillRead() throws IOException {
        assertThat(mapper.readValue(json("[[2024,3,9],'2024-03-09']"), LocalDate[].class))
                .containsExactly(DAY, DAY);
    }

    @Test
    void aPatternThatTheMapperWasGivenWins() throws IOException {
        JacksonJodaDateFormat own = new JacksonJodaDateFormat(DateTimeFormat.forPattern("MM.dd.yyyy"));
        mapper.disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
        mapper.registerModule(new SimpleModule()
                .addSerializer(LocalDate.class, new LocalDateSerializer(own))
                .addDeserializer(LocalDate.class, new LocalDateDeserializer(own)));
        assertThat(mapper.writeValueAsString(DAY)).isEqualTo(json("'03.09.2024'"));
        assertThat(mapper.readValue(json("'03.09.2024'"), LocalDate.class)).isEqualTo(DAY);
    }
}
