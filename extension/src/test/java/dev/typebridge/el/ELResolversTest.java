package dev.typebridge.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.cdi.App;
import dev.typebridge.cdi.Sku;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.el.CoercingResolver;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELProcessor;
import jakarta.el.TypeConverter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.application.ApplicationConfigurationPopulator;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.ServiceLoader;
import java.util.UUID;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ELResolversTest {

    @ApplicationScoped
    public static class Shop {
        private Sku featured;

        @Converts
        Sku parse(String text) {
            if (text.equals("?")) {
                throw new ConversionException("must look like A-1");
            }
            return new Sku(text, "ours");
        }

        public Sku getFeatured() {
            return featured;
        }

        public void setFeatured(Sku featured) {
            this.featured = featured;
        }

        public String price(Sku sku, int count) {
            return count + " " + (sku == null ? null : sku.code() + " " + sku.maker());
        }

        public int count(String label, Sku... skus) {
            return skus.length;
        }

        public long sum(List<Long> numbers) {
            return numbers.stream().mapToLong(Long::longValue).sum();
        }

        public String day(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {
            return day.toString();
        }

        public String find(long id) {
            return "by id";
        }

        public String find(Sku sku) {
            return "by sku";
        }

        public String either(Sku sku) {
            return "sku";
        }

        public String either(UUID id) {
            return "uuid";
        }

        public String show(boolean flag, DayOfWeek day) {
            return flag + " " + day;
        }

        public static String code(Sku sku) {
            return sku.code();
        }
    }

    @AutoClose
    private static final App APP = App.of(Shop.class).start();

    private final ELProcessor processor = new ELProcessor();

    @BeforeEach
    void register() {
        processor.getELManager().addELResolver(ELResolvers.of(APP.get(Converters.class)));
        processor.defineBean("shop", APP.get(Shop.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            shop.price('A-1', '2')                     | 2 A-1 ours
            shop.count('all', 'A-1', 'B-2')            | 2
            shop.sum('1,2,3')                          | 6
            shop.day('09.03.2024')                     | 2024-03-09
            shop.find('A-1')                           | by sku
            shop.show(true, 'monday')                  | true MONDAY
            shop.featured = 'C-3'; shop.featured.code() | C-3
            """)
    void convertsWhereTheLanguageCannot(String expression, String result) {
        assertThat(processor.<Object>eval(expression)).hasToString(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shop.find('12')",
                "shop.show('yes', 'MONDAY')",
                "shop.price(null, 2.9)",
                "shop.price('', '')",
                "[1, 2].stream().map(x -> x + 1).sum()",
                "'abc'.substring('1')",
                "shop.sum([1, 2])"
            })
    void changesNothingThatWorked(String expression) {
        ELProcessor plain = new ELProcessor();
        plain.defineBean("shop", new Shop());

        assertThat(processor.<Object>eval(expression)).isEqualTo(plain.eval(expression));
    }

    @Test
    void convertsResultsAndTheArgumentsOfFunctions() throws NoSuchMethodException {
        processor.defineFunction("", "code", Shop.class.getMethod("code", Sku.class));

        assertThat(processor.<Object>eval("code('A-1')")).isEqualTo("A-1");
        assertThat(processor.getValue("'A-' += 1", Sku.class)).isEqualTo(new Sku("A-1", "ours"));
    }

    @Test
    void aRefusalIsTheCauseOfAnELException() {
        assertThatThrownBy(() -> processor.eval("shop.price('?', 1)"))
                .isInstanceOf(ELException.class)
                .hasCauseInstanceOf(ConversionException.class)
                .hasMessageContaining("must look like A-1");
    }

    @Test
    void doesNotGuessBetweenOverloads() {
        assertThatThrownBy(() -> processor.eval("shop.either('" + new UUID(1, 2) + "')"))
                .hasMessageContaining("several methods");
    }

    @Test
    void aLaterResolverOfTheApplicationKeepsItsCoercion() {
        processor.getELManager().addELResolver(new TypeConverter() {
            @Override
            public <T> T convertToType(ELContext context, Object value, Class<T> type) {
                context.setPropertyResolved(type == Sku.class);
                return type == Sku.class ? type.cast(new Sku("", "theirs")) : null;
            }
        });

        assertThat(processor.getValue("'A-1'", Sku.class).maker()).isEqualTo("theirs");
    }

    @Test
    void facesIsToldOfAResolverThatFindsTheApplicationsConverters() throws Exception {
        Document configuration =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        configuration.appendChild(configuration.createElementNS("https://jakarta.ee/xml/ns/jakartaee", "faces-config"));
        ServiceLoader.load(ApplicationConfigurationPopulator.class)
                .forEach(populator -> populator.populateApplicationConfiguration(configuration));
        Class<?> named = Class.forName(
                configuration.getElementsByTagName("el-resolver").item(0).getTextContent());
        ELProcessor faces = new ELProcessor();
        faces.getELManager()
                .addELResolver((CoercingResolver) named.getConstructor().newInstance());

        assertThat(faces.getValue("'A-1'", Sku.class).maker()).isEqualTo("ours");
    }
}
