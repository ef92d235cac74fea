package dev.typebridge.engine;

import static dev.typebridge.Refusals.assertMistake;
import static dev.typebridge.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.typebridge.ConversionException;
import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.FamilyConverter;
import dev.typebridge.TypeRef;
import dev.typebridge.format.AnnotationFormatter;
import dev.typebridge.format.Formatter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Converters as applications write them. */
class WaysToWriteTest {

    interface Entity {}

    record Customer(long id, String name) implements Entity {}

    record Invoice(long id, int total) implements Entity {}

    static final class Entities implements FamilyConverter<String, Entity> {
        private final Map<Class<?>, Map<Long, Entity>> tables = Map.of(
                Customer.class, Map.of(1L, new Customer(1, "Ann")), Invoice.class, Map.of(1L, new Invoice(1, 99)));

        @Override
        public <T extends Entity> T convert(String id, Class<T> type) {
            Entity found = tables.get(type).get(Long.valueOf(id));
            if (found == null) {
                throw new ConversionException("not-found", "does not exist");
            }
            return type.cast(found);
        }
    }

    interface Coded {
        int code();
    }

    enum Status implements Coded {
        OPEN(1),
        CLOSED(0) {
            @Override
            public String toString() {
                return "closed";
            }
        };

        private final int code;

        Status(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    static final class Codes implements FamilyConverter<Integer, Coded> {
        @Override
        public <T extends Coded> T convert(Integer code, Class<T> type) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> constant.code() == code)
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }

        @Converts
        int code(Coded constant) {
            return constant.code();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Ssn {
        char separator() default '-';
    }

    record SsnFormatter(char separator) implements Formatter<Long> {
        @Override
        public Long parse(String text, Locale locale) {
            return Long.valueOf(text.replace(String.valueOf(separator), ""));
        }

        @Override
        public String print(Long number, Locale locale) {
            String digits = String.format(Locale.ROOT, "%09d", number);
            return digits.substring(0, 3) + separator + digits.substring(3, 5) + separator + digits.substring(5);
        }
    }

    static final class SsnFormats implements AnnotationFormatter<Ssn, Long> {
        @Override
        public Formatter<Long> create(Ssn ssn, TypeRef<?> type) {
            if (Character.isDigit(ssn.separator())) {
                throw new IllegalArgumentException("The separator cannot be a digit");
            }
            return new SsnFormatter(ssn.separator()).matching("\\d{3}.\\d{2}.\\d{4}");
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Upper {}

    private static final ConverterFactory UPPER = (source, target, context) -> {
        if (target.rawType() != String.class || target.annotation(Upper.class).isEmpty()) {
            return null;
        }
        Locale locale = context.locale();
        return context.next()
                .<Converter<Object, String>>map(next -> value -> ((String) next.convert(value)).toUpperCase(locale))
                .orElse(null);
    };

    @Test
    void aFamilyLoadsEveryKindOfEntity() {
        Converters converters = Converters.builder().add(new Entities()).build();

        assertThat(converters.convert("1", Customer.class).name()).isEqualTo("Ann");
        assertThat(converters.convert("1", new TypeRef<Optional<Invoice>>() {})).contains(new Invoice(1, 99));
        assertThat(refusalOf(() -> converters.convert("x", Invoice.class)).code())
                .isEqualTo("invalid");
        ConversionException missing = refusalOf(() -> converters.convert("1,2", Customer[].class));
        assertThat(missing.code() + missing.path()).isEqualTo("not-found[1]");
    }

    @Test
    void enumsAreStoredByTheirCodeRatherThanTheirOrdinal() {
        Converters converters = Converters.builder().add(new Codes()).build();

        assertThat(converters.convert(1, Status.class)).isEqualTo(Status.OPEN);
        assertThat(converters.convert(new int[] {0, 1}, Status[].class)).containsExactly(Status.CLOSED, Status.OPEN);
        assertThat(converters.convert(List.of(Status.CLOSED, Status.OPEN), int[].class))
                .containsExactly(0, 1);
        assertThat(converters.convert("closed", Status.class)).isEqualTo(Status.CLOSED);
        assertThat(converters.tryConvert(7, Status.class)).isEmpty();
    }

    @Test
    void anAnnotationOfTheApplicationChoosesItsFormatter() {
        Converters converters = Converters.builder().add(new SsnFormats()).build();
        TypeRef<Long> ssn = new TypeRef<@Ssn Long>() {};

        assertThat(converters.convert("078-05-1120", ssn)).isEqualTo(78051120L);
        assertThat(converters.print(78051120L, ssn)).isEqualTo("078-05-1120");
        assertThat(converters.convert(" ", ssn)).isNull();
        assertThat(converters.tryConvert("78051120", ssn)).isEmpty();
        assertThat(converters.convert("78051120", Long.class)).isEqualTo(78051120L);
    }

    @Test
    void thatAnnotationReachesElementsAndTypesThatConvertToTheFormattedOne() {
        Converters converters = Converters.builder().add(new SsnFormats()).build();
        TypeRef<List<Long>> list = new TypeRef<@Ssn(separator = ' ') List<Long>>() {};

        assertThat(converters.convert("078 05 1120,000 00 0001", list)).containsExactly(78051120L, 1L);
        assertThat(converters.print(List.of(1L, 2L), list)).isEqualTo("000 00 0001,000 00 0002");
        assertThat(converters.print(List.of(1L), new TypeRef<@Ssn List<?>>() {}))
                .isEqualTo("000-00-0001");
        assertThat(converters.convert("078-05-1120", new TypeRef<@Ssn Integer>() {}))
                .isEqualTo(78051120);
    }

    @Test
    void thatAnnotationUsedWronglyIsAMistakeInCode() {
        Converters converters = Converters.builder().add(new SsnFormats()).build();

        assertMistake(() -> converters.convert("1", new TypeRef<@Ssn(separator = '1') Long>() {}), "cannot be a digit");
        assertMistake(() -> converters.convert("1", new TypeRef<@Ssn UUID>() {}), "@Ssn cannot format UUID");
    }

    @Test
    void aConditionalFactoryUpperCasesAnnotatedStrings() {
        Converters converters = Converters.builder().add(UPPER).build();
        TypeRef<String> upper = new TypeRef<@Upper String>() {};

        assertThat(converters.convert("pin", upper)).isEqualTo("PIN");
        assertThat(converters.withLocale(Locale.forLanguageTag("tr")).convert("pin", upper))
                .isEqualTo("PİN");
        assertThat(converters.convert(true, upper)).isEqualTo("TRUE");
        assertThat(converters.convert("pin", String.class)).isEqualTo("pin");
        assertThat(converters.convert(List.of("a"), new TypeRef<@Upper List<String>>() {}))
                .containsExactly("A");
        assertThat(converters.convert(Map.of("a", "b"), new TypeRef<@Upper Map<String, String>>() {}))
                .containsExactly(entry("a", "B"));
    }

    @Test
    void anOverrideResolvesReferences() {
        Map<String, Object> model = Map.of("order.total", 99, "order.customer", new Customer(1, "Ann"));
        ConversionOverride references = (value, target) -> {
            if (!(value instanceof String text && text.startsWith("$"))) {
                return null;
            }
            Object referred = model.get(text.substring(1));
            return referred == null ? null : Converters.defaults().convert(referred, target);
        };
        Converters converters = Converters.builder().add(references).build();

        assertThat(converters.convert("$order.total", long.class)).isEqualTo(99L);
        assertThat(converters.convert("1,$order.total", int[].class)).containsExactly(1, 99);
        assertThat(converters.convert("$order.customer", Customer.class).name()).isEqualTo("Ann");
        assertThat(converters.convert(List.of("$order.customer"), Customer[].class))
                .hasSize(1);
        assertThat(converters.convert("$5", String.class)).isEqualTo("$5");
    }

    @Test
    void anOverrideThatAnswersWithAnotherTypeIsAMistakeInCode() {
        Converters converters =
                Converters.builder().add((value, target) -> "text").build();

        assertMistake(() -> converters.convert("1", int.class), "answered with a java.lang.String");
    }

    abstract static class FromText<T> implements Converter<String, T> {}

    static final class Names extends FromText<Customer> {
        @Override
        public Customer convert(String name) {
            return new Customer(0, name);
        }

        @Converts
        static List<Invoice> invoices(Customer customer) {
            return List.of(new Invoice(customer.id(), 0));
        }
    }

    @Test
    void typesAreReadFromGenericSuperclassesAndFromMethods() {
        Converters converters = Converters.builder().add(new Names()).build();

        assertThat(converters.convert("Bo", Customer.class)).isEqualTo(new Customer(0, "Bo"));
        assertThat(converters.convert(null, Customer.class)).isNull();
        assertThat(converters.convert(new Customer(4, "Bo"), new TypeRef<List<Invoice>>() {}))
                .containsExactly(new Invoice(4, 0));
        assertThat(converters.canConvert(TypeRef.of(Customer.class), new TypeRef<List<UUID>>() {}))
                .isFalse();
    }

    @Test
    void aFormatterIsGivenTheLocaleOfTheCaller() {
        Formatter<Customer> formatter = new Formatter<>() {
            @Override
            public Customer parse(String text, Locale locale) {
                return new Customer(0, text + "@" + locale);
            }

            @Override
            public String print(Customer customer, Locale locale) {
                return locale.toString();
            }
        };
        Converters converters =
                Converters.builder().add(formatter).locale(Locale.FRENCH).build();

        assertThat(converters.convert("a", Customer.class).name()).isEqualTo("a@fr");
        assertThat(converters
                        .withLocale(Locale.GERMAN)
                        .convert("a", Customer[].class)[0]
                        .name())
                .isEqualTo("a@de");
        assertThat(converters.convert("a", Customer[].class)[0].name()).isEqualTo("a@fr");
        assertThat(converters.withLocale(Locale.ITALIAN).convert(new Customer(0, ""), String.class))
                .isEqualTo("it");
    }

    record Count(int items) {}

    abstract static class Counter<T> {
        @Converts
        Count count(List<? extends T> items) {
            return new Count(items.size());
        }
    }

    static final class CustomerCounter extends Counter<Customer> {}

    @Test
    void anInheritedMethodMayTakeAWildcardOverItsClassesVariable() {
        Converters converters = Converters.builder().add(new CustomerCounter()).build();
        assertThat(converters
                        .converter(new TypeRef<List<Customer>>() {}, TypeRef.of(Count.class))
                        .convert(List.of(new Customer(1, "Ann"))))
                .isEqualTo(new Count(1));
    }
}
