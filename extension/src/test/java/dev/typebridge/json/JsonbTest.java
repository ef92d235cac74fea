package dev.typebridge.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.json.Fault;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.json.bind.config.PropertyNamingStrategy;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonbTest extends BodiesContract {

    private Jsonb jsonb = TypebridgeJsonb.create(converters, new JsonbConfig());

    public record Dated(
            @JsonbDateFormat("yyyy/MM/dd") LocalDate own,
            @JsonbProperty("renamed") LocalDate usual) {}

    public record Delivery(LocalDate firstDay, Optional<Sku> spareSku) {}

    @JsonbTypeInfo(key = "kind", value = @JsonbSubtype(alias = "sale", type = Sale.class))
    public interface Event {}

    public static class Sale implements Event {
        public Sku sku;
        public Customer buyer;
        private LocalDate day;

        public LocalDate getDay() {
            return day;
        }

        public void setDay(LocalDate day) {
            this.day = day;
        }
    }

    public static class OwnAdapter implements JsonbAdapter<Sku, String> {
        @Override
        public String adaptToJson(Sku sku) {
            return "own";
        }

        @Override
        public Sku adaptFromJson(String text) {
            return sku("Z-9");
        }
    }

    @Override
    String write(Object value) {
        return jsonb.toJson(value);
    }

    @Override
    <T> T read(String json, Class<T> type) {
        return jsonb.fromJson(new ByteArrayInputStream(json.getBytes(UTF_8)), type);
    }

    @AfterEach
    void close() throws Exception {
        jsonb.close();
    }

    @Test
    void aPropertysOwnFormatWinsOverTheGlobalPattern() throws Exception {
        assertRoundTrip(new Dated(DAY, DAY), "{'own':'2024/03/09','renamed':'09.03.2024'}");
    }

    @Test
    void theApplicationsConfigurationIsKept() throws Exception {
        JsonbConfig config =
                new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES);
        jsonb = TypebridgeJsonb.create(converters, config);
        assertThat(write(new Delivery(DAY, Optional.of(sku("A-1")))))
                .isEqualTo(json("{'first_day':'09.03.2024','spare_sku':'A-1'}"));
        assertThat(config.getAsMap()).hasSize(1);
    }

    @Test
    void theApplicationsAdaptersAndDateFormatWin() throws Exception {
        jsonb = TypebridgeJsonb.create(
                converters, new JsonbConfig().withAdapters(new OwnAdapter()).withDateFormat("yyyyMMdd", Locale.ROOT));
        assertRoundTrip(new Delivery(DAY, Optional.of(sku("Z-9"))), "{'firstDay':'20240309','spareSku':'own'}");
    }

    @Test
    void aSubtypeIsReadByItsOwnProperties() {
        String text = json("{'kind':'sale','day':'09.03.2024','sku':'A-1'}");
        Sale sale = (Sale) read(text, Event.class);
        assertThat(List.of(sale.getDay(), sale.sku)).containsExactly(DAY, sku("A-1"));
        assertThat(write(sale)).isEqualTo(text);
        Sale empty =
                (Sale) read(json("{'kind':'sale','sku':null,'buyer':{'name':'Jo'},'day':'09.03.2024'}"), Event.class);
        assertThat(empty.buyer.name()).isEqualTo("Jo");
        assertThat(Arrays.asList(empty.sku, empty.getDay())).containsExactly(null, DAY);
    }

    @Test
    void everyBadValueIsFoundWithItsPath() {
        BadDocument bad = (BadDocument)
                refusalOf("{'day':'30.02.2024','lines':[{'sku':'A-1','quantity':'x'},{'sku':'?'},7]}", Order.class);
        assertThat(bad.faults())
                .extracting(Fault::path)
                .containsExactly("day", "lines[0].quantity", "lines[1].sku", "lines[2]");
    }

    @Test
    void twoSpellingsOfOneKeyAreAmbiguous() {
        assertThat(refusalOf("{'offers':{'09.03.2024':'A-1','2024-03-09':'B-2'}}", Stock.class)
                        .code())
                .isEqualTo("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'day':", "[1,,]", "nothing"})
    void textThatIsNotJsonIsRefused(String text) {
        assertThat(refusalOf(text, Order.class).reason(Locale.ENGLISH)).isEqualTo("must be valid JSON");
    }
}
