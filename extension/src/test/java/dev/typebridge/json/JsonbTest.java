package dev.typebridge.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.internal.json.BadDocument;
import dev.typebridge.internal.message.Refusal;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.json.bind.annotation.JsonbVisibility;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.json.bind.config.PropertyVisibilityStrategy;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    public static class Fields implements PropertyVisibilityStrategy {
        @Override
        public boolean isVisible(Field field) {
            return true;
        }

        @Override
        public boolean isVisible(Method method) {
            return false;
        }
    }

    @JsonbVisibility(Fields.class)
    public static class Hidden {
        LocalDate day;
        int count;
    }

    @JsonbNumberFormat(value = "#,##0.#", locale = "de")
    public record German(Integer count, BigDecimal price) {}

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

    public static class Account {
        public final int version = 1;
        private long id = 5;
        private int pin;
        private LocalDate opened = DAY;
        private LocalDate born;

        public long getId() {
            return id;
        }

        @JsonbTransient
        public int getPin() {
            return pin;
        }

        public void setPin(int pin) {
            this.pin = pin;
        }

        public LocalDate getOpened() {
            return opened;
        }

        @JsonbTransient
        public void setOpened(LocalDate opened) {
            this.opened = opened;
        }

        @JsonbProperty("birthday")
        @JsonbDateFormat("yyyy/MM/dd")
        public LocalDate getBorn() {
            return born;
        }

        public void setBorn(LocalDate born) {
            this.born = born;
        }
    }

    /** Like a getter that collects new objects into a hash set, it gives another order each time. */
    public static class Unordered {
        private final List<Line> lines = new ArrayList<>(List.of(new Line(sku("A-1"), 1), new Line(sku("B-2"), 2)));

        public Set<Line> getLines() {
            Collections.reverse(lines);
            return new LinkedHashSet<>(lines);
        }
    }

    /** An IDE names the accessors so if the second letter is a capital. */
    public static class Tracking {
        private LocalDate eDate;

        public LocalDate geteDate() {
            return eDate;
        }

        public void seteDate(LocalDate eDate) {
            this.eDate = eDate;
        }
    }

    public record Twins(LocalDate startDay, LocalDate startday) {}

    public record Lists(List<Size> sizes, List<LocalDate> days) {}

    public static class SizesAdapter implements JsonbAdapter<List<Size>, List<Integer>> {
        @Override
        public List<Integer> adaptToJson(List<Size> sizes) {
            return sizes.stream().map(size -> size == Size.SMALL ? 36 : 44).toList();
        }

        @Override
        public List<Size> adaptFromJson(List<Integer> numbers) {
            return numbers.stream()
                    .map(number -> number == 36 ? Size.SMALL : Size.LARGE)
                    .toList();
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
        assertThat(bad.mistakes().all())
                .extracting(Refusal::path)
                .containsExactly("day", "lines[0].quantity", "lines[1].sku", "lines[2]");
    }

    /** With no pattern set, only the provider can tell that a date is bad. */
    @ParameterizedTest
    @CsvSource({"150, 150", "20000, 10100"})
    void badValuesBeyondTheLimitAreCountedAsLongAsThatIsCheap(int sent, int counted) {
        jsonb = TypebridgeJsonb.create(Converters.defaults(), new JsonbConfig());

        Refusal first = faultOf(Collections.nCopies(sent, "'x'").toString(), LocalDate[].class);

        assertThat(first.all()).hasSize(100).last().extracting(Refusal::path).isEqualTo("[99]");
        assertThat(first.count()).isEqualTo(counted);
    }

    @Test
    void anObjectMustNameAKnownSubtype() {
        assertThat(refusalOf("{'kind':'theft'}", Event.class).reason(Locale.ENGLISH))
                .isEqualTo("must have a member kind that is one of: sale");
    }

    @Test
    void membersThatAStrategyMakesVisibleAreReadAlike() {
        assertThat(read(json("{'day':'09.03.2024'}"), Hidden.class).day).isEqualTo(DAY);
        assertThat(faultOf("{'count':1.5}", Hidden.class).path()).isEqualTo("count");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'count':'1,5'}", "{'count':'12abc'}", "{'price':1.5}", "{'count':4294967297}"})
    void aNumberWithAFormatIsNotReadInPart(String text) {
        assertThat(faultOf(text, German.class).path()).isIn("count", "price");
        assertThat(read(json("{'count':'1.234','price':'1,5'}"), German.class))
                .isEqualTo(new German(1234, new BigDecimal("1.5")));
    }

    @Test
    void aMemberThatCannotBeSetMayHoldAnything() {
        Account account = read(json("{'id':null,'version':'x','opened':'soon'}"), Account.class);
        assertThat(List.of(account.getId(), account.getOpened())).containsExactly(5L, DAY);
    }

    @Test
    void anAnnotationOnAnAccessorCountsInItsDirectionOnly() {
        assertThat(write(read(json("{'born':'09.03.2024','pin':1}"), Account.class)))
                .isEqualTo(json("{'birthday':'2024/03/09','id':5,'opened':'09.03.2024','version':1}"));
        assertThat(faultOf("{'pin':1.5}", Account.class).path()).isEqualTo("pin");
    }

    @Test
    void theElementsOfASetKeepTheirOwnValues() {
        assertThat(write(new Unordered()))
                .contains(json("{'quantity':1,'sku':'A-1'}"), json("{'quantity':2,'sku':'B-2'}"));
    }

    @Test
    void anAccessorMayGoOnInLowerCase() {
        String text = json("{'eDate':'09.03.2024'}");
        assertThat(write(read(text, Tracking.class))).isEqualTo(text);
    }

    @Test
    void namesThatDifferOnlyInCaseKeepTheirValuesUnderAStrategy() {
        jsonb = TypebridgeJsonb.create(
                converters, new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.UPPER_CAMEL_CASE));
        assertThat(write(new Twins(DAY, DAY.plusDays(1))))
                .isEqualTo(json("{'StartDay':'09.03.2024','Startday':'10.03.2024'}"));
    }

    @Test
    void aMemberInTwoCasesIsThereTwiceIfCaseIsIgnored() {
        jsonb = TypebridgeJsonb.create(
                converters, new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.CASE_INSENSITIVE));
        assertThat(faultOf("{'count':1,'COUNT':2}", Sample.class).code()).isEqualTo("ambiguous");
    }

    @Test
    void anAdapterForOneListLeavesTheOthersToTheFormatters() throws Exception {
        jsonb = TypebridgeJsonb.create(converters, new JsonbConfig().withAdapters(new SizesAdapter()));
        assertRoundTrip(new Lists(List.of(Size.SMALL), List.of(DAY)), "{'days':['09.03.2024'],'sizes':[36]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'name':'Jo','since':null,'age':3} | customer.age   | unknown
            {'name':'Jo'}                      | customer.since | required
            """)
    void whatAStrictConfigurationRefusesIsTheClientsMistake(String customer, String path, String code) {
        jsonb = TypebridgeJsonb.create(
                converters,
                new JsonbConfig()
                        .withCreatorParametersRequired(true)
                        .setProperty("jsonb.fail-on-unknown-properties", true));
        Refusal fault = faultOf("{'customer':" + customer + "}", Visit.class);
        assertThat(List.of(fault.path(), fault.code())).containsExactly(path, code);
    }

    @Test
    void aPrettyDocumentStaysPretty() {
        jsonb = TypebridgeJsonb.create(converters, new JsonbConfig().withFormatting(true));
        assertThat(write(Map.of("days", List.of(DAY)))).isEqualTo(json("""
                {
                    'days': [
                        '09.03.2024'
                    ]
                }"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'day':", "[1,,]", "nothing", "{} {}"})
    void textThatIsNotJsonIsRefused(String text) {
        assertThat(refusalOf(text, Order.class).reason(Locale.ENGLISH)).isEqualTo("must be valid JSON");
    }
}
