package dev.typebridge.docs;

import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.FamilyConverter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.Formatter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of docs/converters.md. */
@SuppressWarnings("ClassCanBeStatic") // They are written as the top-level classes that they would be in an application.
class ConvertersDocTest {

    private final Converters.Builder builder = Converters.builder();

    record Sku(char shelf, int number) {}

    record Color(int rgb, boolean opaque) {
        Color(int rgb) {
            this(rgb, true);
        }
    }

    interface Coded {
        int code();
    }

    enum Reply implements Coded {
        NOT_FOUND;

        @Override
        public int code() {
            return 404;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Upper {}

    class Catalog {
        @Converts
        Sku parse(String text) {
            if (!text.matches("[A-Z]-\\d+")) {
                throw new ConversionException("must look like A-1");
            }
            return new Sku(text.charAt(0), Integer.parseInt(text.substring(2)));
        }
    }

    class Codes implements FamilyConverter<Integer, Coded> {
        @Override
        public <T extends Coded> T convert(Integer code, Class<T> type) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> constant.code() == code)
                    .findFirst()
                    .orElseThrow(() -> new ConversionException("unknown", "is not a known code"));
        }
    }

    class Colors implements Formatter<Color> {
        @Override
        public Color parse(String text, Locale locale) {
            return new Color(Integer.parseInt(text.substring(1), 16));
        }

        @Override
        public String print(Color color, Locale locale) {
            return String.format(locale, "#%06x", color.rgb());
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.TYPE_USE})
    @interface Radix {
        int value();
    }

    class RadixFormats implements AnnotationFormatter<Radix, Long> {
        @Override
        public Formatter<Long> create(Radix radix, TypeRef<?> type) {
            return new Formatter<>() {
                @Override
                public Long parse(String text, Locale locale) {
                    return Long.valueOf(text, radix.value());
                }

                @Override
                public String print(Long number, Locale locale) {
                    return Long.toString(number, radix.value());
                }
            };
        }
    }

    record OrderId(long id) {}

    record Birthday(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate date) {}

    @Test
    void aMethodConvertsItsTypeAndListsOfIt() {
        Converters converters = Converters.builder().add(new Catalog()).build();
        List<Sku> skus = converters.convert("A-1,B-2", new TypeRef<List<Sku>>() {});
        String why = converters.explain(TypeRef.of(String.class), TypeRef.of(Sku.class));

        assertThat(skus).containsExactly(new Sku('A', 1), new Sku('B', 2));
        assertThat(why).contains("uses", "Catalog.parse()");
        assertThat(refusalOf(() -> converters.convert("1", Sku.class)).reason(Locale.ENGLISH))
                .isEqualTo("must look like A-1");
    }

    @Test
    void aLambdaIsAddedWithItsTypes() {
        builder.add(Sku.class, String.class, sku -> sku.shelf() + "-" + sku.number());

        assertThat(builder.build().convert(new Sku('A', 1), String.class)).isEqualTo("A-1");
    }

    @Test
    void aFamilyFindsConstantsByCode() {
        Converters converters = builder.add(new Codes()).build();

        assertThat(converters.convert(404, Reply.class)).isEqualTo(Reply.NOT_FOUND);
        assertThat(refusalOf(() -> converters.convert(0, Reply.class)).code()).isEqualTo("unknown");
    }

    @Test
    void aFormatterReadsOnlyWhatMatches() {
        builder.add(Color.class, new Colors().matching("#\\p{XDigit}{6}"));
        Converters converters = builder.build();

        assertThat(converters.convert("#00ff00", Color.class)).isEqualTo(new Color(0xff00));
        assertThat(converters.print(new Color(0xff00), TypeRef.of(Color.class))).isEqualTo("#00ff00");
        assertThat(converters.tryConvert("#0f0", Color.class)).isEmpty();
    }

    @Test
    void anAnnotationFormatsElements() {
        Converters converters = builder.add(new RadixFormats()).build();
        TypeRef<List<Integer>> binary = new TypeRef<@Radix(2) List<Integer>>() {};

        assertThat(converters.convert("10,11", binary)).containsExactly(2, 3);
        assertThat(converters.print(List.of(2, 3), binary)).isEqualTo("10,11");
    }

    @Test
    void aFactoryWrapsTheNextConverter() {
        ConverterFactory upperCase = (source, target, context) -> {
            if (target.rawType() != String.class
                    || target.annotation(Upper.class).isEmpty()) {
                return null;
            }
            Locale locale = context.locale();
            Converter<Object, Object> next = context.next().orElse(null);
            return next == null ? null : value -> ((String) next.convert(value)).toUpperCase(locale);
        };

        assertThat(builder.add(upperCase).build().convert("a", new TypeRef<@Upper String>() {}))
                .isEqualTo("A");
    }

    @Test
    void anOverrideAnswersForOneValue() {
        Clock clock = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
        ConversionOverride today = (value, target) -> {
            boolean applies = value.equals("today") && target.rawType() == LocalDate.class;
            return applies ? LocalDate.now(clock) : null;
        };

        assertThat(builder.add(today).build().convert("today,2024-03-09", LocalDate[].class))
                .containsExactly(LocalDate.EPOCH, LocalDate.of(2024, 3, 9));
    }

    @Test
    void recordsNeedNoConverter() {
        assertThat(Converters.defaults().convert("7", OrderId.class).id()).isEqualTo(7);
        assertThat(Converters.defaults().convert("09.03.2024", Birthday.class).date())
                .isEqualTo("2024-03-09");
    }

    @Test
    void theRegistryChangesConvertersInUse() {
        ConverterRegistry registry = ConverterRegistry.create();
        Converters converters = registry.converters();
        Catalog catalog = new Catalog();

        registry.register(catalog);
        Sku sku = converters.convert("A-1", Sku.class);
        registry.unregister(catalog);

        assertThat(sku).isEqualTo(new Sku('A', 1));
        assertThat(converters.canConvert(String.class, Sku.class)).isFalse();
    }
}
