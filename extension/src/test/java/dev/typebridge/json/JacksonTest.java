package dev.typebridge.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer;
import com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer;
import dev.typebridge.DeclarationException;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.json.jackson.JacksonFaults;
import dev.typebridge.internal.type.Causes;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JacksonTest extends BodiesContract {

    private ObjectMapper mapper = with(new JavaTimeModule());

    public record Formats(
            @DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate day,
            Map<@DateTimeFormat(pattern = "yyyyMMdd") LocalDate, @NumberFormat(locale = "de") BigDecimal> prices,

            @DateTimeFormat(epoch = DateTimeFormat.Epoch.SECONDS)
            Instant since,

            List<List<@DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate>> weeks) {}

    public record Priced(@NumberFormat(locale = "de") BigDecimal price) {}

    public record Own(@JsonFormat(pattern = "yyyy_MM_dd") LocalDate day) {}

    public record Counted(
            @JsonFormat(shape = JsonFormat.Shape.NUMBER) Colour colour,
            @JsonFormat(shape = JsonFormat.Shape.NUMBER_INT) LocalDate day) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Count.class, name = "count"))
    public interface Event {}

    public record Count(Map<Sku, Integer> stock) implements Event {}

    public static class Holidays {
        private List<@DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate> days;

        @DateTimeFormat(pattern = "yyyyMMdd")
        private LocalDate first;

        public List<LocalDate> getDays() {
            return days;
        }

        public void setDays(List<LocalDate> days) {
            this.days = days;
        }

        public LocalDate getFirst() {
            return first;
        }

        public void setFirst(LocalDate first) {
            this.first = first;
        }
    }

    public record Mistaken(
            @DateTimeFormat(pattern = "YYYY-MM-dd") LocalDate day) {}

    public static class Lenient {
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        public List<@DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate> single;

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP)
        public List<@DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate> skipping;

        @JsonSetter(contentNulls = Nulls.FAIL)
        public List<@DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate> failing;

        @NumberFormat(pattern = "#,##0")
        public int count;
    }

    public record InnerMap(List<Map<String, @DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate>> days) {}

    public record InnerKey(Map<String, Map<@DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate, String>> days) {}

    public record Boxed(Box<@DateTimeFormat(pattern = "MM.dd.yyyy") LocalDate> days) {}

    public enum Renamed {
        @JsonProperty("on")
        ENABLED,
        @JsonProperty("off")
        DISABLED
    }

    private ObjectMapper with(com.fasterxml.jackson.databind.Module... others) {
        return JsonMapper.builder()
                .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .addModules(others)
                .addModule(TypebridgeJackson.module(converters))
                .build();
    }

    @Override
    String write(Object value) throws IOException {
        return mapper.writeValueAsString(value);
    }

    @Override
    <T> T read(String json, Class<T> type) throws IOException {
        return mapper.readValue(json, type);
    }

    @Test
    void formatAnnotationsApplyToComponentsElementsKeysAndValues() throws Exception {
        assertRoundTrip(
                new Formats(
                        DAY, Map.of(DAY, new BigDecimal("1234.5")), Instant.ofEpochSecond(60), List.of(List.of(DAY))),
                "{'day':'2024/03/09','prices':{'20240309':'1.234,5'},'since':60,'weeks':[['2024/03/09']]}");
    }

    @Test
    void thoseOnAPrivateFieldReachItsAccessors() throws Exception {
        String text = json("{'days':['2024/03/09'],'first':'20240309'}");
        Holidays holidays = read(text, Holidays.class);
        assertThat(holidays.getDays()).containsExactly(DAY);
        assertThat(write(holidays)).isEqualTo(text);
    }

    @Test
    void aJsonNumberIsNotReadInALocale() throws Exception {
        assertThat(read(json("{'price':1.234}"), Priced.class).price()).isEqualTo("1.234");
        assertThat(read(json("{'price':'1.234'}"), Priced.class).price()).isEqualTo("1234");
    }

    @Test
    void jacksonsOwnFormatWins() throws Exception {
        assertRoundTrip(new Own(DAY), "{'day':'2024_03_09'}");
    }

    @Test
    void aPatternInTheApplicationsModuleWins() throws Exception {
        DateTimeFormatter pattern = DateTimeFormatter.BASIC_ISO_DATE;
        mapper = with(new SimpleModule()
                .addSerializer(new LocalDateSerializer(pattern))
                .addDeserializer(LocalDate.class, new LocalDateDeserializer(pattern)));
        assertRoundTrip(DAY, "'20240309'");
    }

    @Test
    void aFormatInTheMappersConfigurationWins() throws Exception {
        mapper.configOverride(LocalDate.class).setFormat(JsonFormat.Value.forPattern("yyyyMMdd"));
        assertRoundTrip(DAY, "'20240309'");
    }

    @Test
    void aGlobalPatternNeedsNoTimeModule() throws Exception {
        mapper = with();
        assertRoundTrip(new Customer("Jo", DAY), "{'name':'Jo','since':'09.03.2024'}");
    }

    @Test
    void aNumberIsNoDateWithoutTheTimeModuleEither() {
        mapper = with();
        assertThat(refusalOf("{'since':20240309}", Customer.class).code()).isEqualTo("ambiguous");
    }

    @Test
    void aMapperReadsTheNumbersThatItWrites() throws Exception {
        mapper.enable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_ENUMS_USING_INDEX);
        assertRoundTrip(new Date(60_000), "60000");
        assertRoundTrip(Colour.GREEN, "1");
        assertThat(refusalOf("20240309", LocalDate.class).code()).isEqualTo("ambiguous");
    }

    @Test
    void soDoesAPropertyWithANumericShape() throws Exception {
        assertRoundTrip(new Counted(Colour.GREEN, LocalDate.ofEpochDay(3)), "{'colour':1,'day':3}");
    }

    @Test
    void aStricterMapperStaysStrict() {
        mapper.disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
        assertThat(faultOf("{'count':1.0}", Sample.class).path()).isEqualTo("count");
    }

    @Test
    void aSubtypeIsCheckedAlsoWhenItsNameComesLast() throws Exception {
        assertThat(read(json("{'stock':{'A-1':1},'kind':'count'}"), Event.class))
                .isEqualTo(new Count(Map.of(sku("A-1"), 1)));
        assertThat(faultOf("{'stock':{'A-1':1.5},'kind':'count'}", Event.class).path())
                .isEqualTo("stock[A-1]");
        assertThat(faultOf("{'kind':'theft'}", Event.class).reason(Locale.ENGLISH))
                .isEqualTo("must say which of the known kinds it is");
    }

    @Test
    void aFormattedListKeepsToWhatThePropertySaysAboutListsAndNulls() throws Exception {
        Lenient read = read(json("{'single':'03.09.2024','skipping':[null,'03.09.2024']}"), Lenient.class);
        assertThat(List.of(read.single, read.skipping)).containsOnly(List.of(DAY));
        assertThat(read(json("{'skipping':null}"), Lenient.class).skipping).isEmpty();
        assertThat(faultOf("{'failing':[null]}", Lenient.class).path()).isEqualTo("failing[0]");
    }

    @Test
    void aFormattedListIsReadAgainUnderDefaultTyping() throws Exception {
        mapper.activateDefaultTyping(BasicPolymorphicTypeValidator.builder().build());
        Lenient value = new Lenient();
        value.single = List.of(DAY);
        assertThat(read(write(value), Lenient.class).single).containsExactly(DAY);
    }

    @Test
    void thePointOfAJsonNumberNeverMarksThousands() throws Exception {
        assertThat(read(json("{'count':1.000}"), Lenient.class).count).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(classes = {InnerMap.class, InnerKey.class, Boxed.class})
    void aFormatThatCannotBeAppliedIsAMistakeInCode(Class<?> type) {
        assertThat(Causes.first(catchThrowable(() -> read("{}", type)), DeclarationException.class)
                        .orElseThrow())
                .hasMessageContaining("a record of its own");
    }

    @Test
    void aRenamedConstantIsNeitherCountedNorOfferedByItsJavaName() throws Exception {
        assertRoundTrip(Renamed.DISABLED, "'off'");
        assertThat(faultOf("'1'", Renamed.class).reason(Locale.ENGLISH)).isEqualTo("is not a valid value");
    }

    @Test
    void aZoneThatOnlySimpleDateFormatKnowsIsNoRemainder() throws Exception {
        mapper.configOverride(Date.class).setFormat(JsonFormat.Value.forPattern("yyyy-MM-dd HH:mm z"));
        assertThat(read(json("'1970-01-01 02:01 +0200'"), Date.class)).hasTime(60_000);
    }

    @Test
    void aSingleValueForAnArrayIsCheckedToo() throws Exception {
        mapper.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        assertThat(read(json("{'counts':2}"), Sample.class).counts).containsExactly(2);
        assertThat(faultOf("{'counts':1.5}", Sample.class).code()).isEqualTo("lossy");
    }

    @Test
    void aBadElementHasItsPath() {
        Throwable failure = catchThrowable(() -> read(json("{'weeks':[['2024/03/09','x']]}"), Formats.class));
        assertThat(JacksonFaults.pathOf(failure)).isEqualTo("weeks[0][1]");
    }

    @Test
    void aBadPatternIsAMistakeInCode() {
        assertThat(Causes.first(catchThrowable(() -> write(new Mistaken(DAY))), DeclarationException.class))
                .isPresent();
    }
}
