package dev.typebridge.el;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converters;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.MaskFormat;
import dev.typebridge.format.NumberFormat;
import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELProcessor;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the language overlooks in a declaration: type arguments, formats, and the choice among overloads. */
class DeclaredTypesTest {

    public record Sku(String code) {

        public Sku {
            if (!code.matches("[A-Z]-\\d")) {
                throw new IllegalArgumentException(code);
            }
        }

        @Override
        public String toString() {
            return code;
        }
    }

    public record Line(Sku sku) {}

    public static class Holder<T> {
        private T held;

        public T getHeld() {
            return held;
        }

        public void setHeld(T held) {
            this.held = held;
        }

        public T first(List<? extends T> all) {
            return all.get(0);
        }
    }

    public static class Cart extends Holder<Sku> {
        private List<Sku> skus;

        @DateTimeFormat(pattern = "dd/MM/yyyy")
        private LocalDate day;

        private List<@DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate> days;
        private BigDecimal price;
        private List<String> notes;
        private Optional<String> coupon;

        public List<Sku> getSkus() {
            return skus;
        }

        public void setSkus(List<Sku> skus) {
            this.skus = skus;
        }

        public LocalDate getDay() {
            return day;
        }

        public void setDay(LocalDate day) {
            this.day = day;
        }

        public List<LocalDate> getDays() {
            return days;
        }

        public void setDays(List<LocalDate> days) {
            this.days = days;
        }

        @NumberFormat(pattern = "#,##0.##", locale = "de")
        public BigDecimal getPrice() {
            return price;
        }

        public void setPrice(BigDecimal price) {
            this.price = price;
        }

        public String codes(List<Sku> all) {
            return all.stream().map(Sku::code).collect(Collectors.joining("+"));
        }

        public String codes(Object any) {
            return "any";
        }

        public int total(Map<Sku, List<Integer>> counts) {
            return counts.get(new Sku("A-1")).stream()
                    .mapToInt(Integer::intValue)
                    .sum();
        }

        public String add(Sku sku) {
            return "one";
        }

        public String add(Set<Sku> all) {
            return "set of " + all.iterator().next().code();
        }

        public String put(Sku sku) {
            return "fixed";
        }

        public String put(Sku... all) {
            return "varargs " + all.length;
        }

        public String on(@DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate... all) {
            return List.of(all).toString();
        }

        public BigDecimal pay(@NumberFormat(pattern = "#,##0.##", locale = "de") BigDecimal amount) {
            return amount;
        }

        public String dial(@MaskFormat("###-####") List<String> numbers) {
            return numbers.toString();
        }

        public void fill(List<? super Sku> out) {
            out.add(new Sku("Z-9"));
        }

        public void extend(List<Sku> out) {
            out.add(new Sku("Z-9"));
        }

        public String tag(Sku sku, String text) {
            return "text";
        }

        public String tag(Sku sku, long number) {
            return "number";
        }

        public String tag(Sku sku, Object any) {
            return "any";
        }

        public List<String> getNotes() {
            return notes;
        }

        public void setNotes(List<String> notes) {
            this.notes = notes;
        }

        public Optional<String> getCoupon() {
            return coupon;
        }

        public void setCoupon(Optional<String> coupon) {
            this.coupon = coupon;
        }

        public String code(Optional<Sku> sku) {
            return sku.orElseThrow().code();
        }

        public List<String> single(String text) {
            return Collections.singletonList(text);
        }

        public int run(List<Runnable> tasks) {
            return tasks.size();
        }
    }

    private final ELProcessor processor = new ELProcessor();

    @BeforeEach
    void register() {
        processor.getELManager().addELResolver(ELResolvers.of(Converters.defaults()));
        processor.getELManager().importClass(Line.class.getName());
        processor.defineBean("cart", new Cart());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cart.codes(['A-1', 'B-2'])                          | A-1+B-2
            cart.codes('A-1')                                   | any
            cart.total({'A-1': [1, '2']})                       | 3
            cart.add('A-1')                                     | one
            cart.add(['A-1'])                                   | set of A-1
            cart.add({'A-1'})                                   | set of A-1
            cart.add('A-1,B-2')                                 | set of A-1
            cart.put('A-1')                                     | fixed
            cart.put('A-1', 'B-2')                              | varargs 2
            cart.put(['A-1', 'B-2', 'C-3'])                     | varargs 3
            cart.on('03/04/2024', '04/04/2024')                 | [2024-04-03, 2024-04-04]
            cart.pay('1.234')                                   | 1234
            cart.pay(1.125)                                     | 1.125
            DeclaredTypesTest$Line('A-1').sku().code()          | A-1
            cart.skus = 'A-1, B-2'; cart.skus[1].code()         | B-2
            cart.skus = ['A-1', 'B-2']; cart.skus[1].code()     | B-2
            cart.skus = '[A-1, B-2]'; cart.skus[1].code()       | B-2
            cart.notes = '[a],[b]'; cart.notes[1]               | [b]
            cart.notes = '[[a], [b]]'; cart.notes[1]            | [b]
            cart.coupon = 'Optional[x]'; cart.coupon.get()      | x
            cart.coupon = 'Optional.empty'; cart.coupon.isEmpty() | true
            cart.coupon = 'A-1'; cart.code(cart.coupon)         | A-1
            cart.codes(cart.single('A-1'))                      | A-1
            cart.tag('A-1', '1')                                | text
            cart.tag('A-1', true)                               | any
            cart.skus = '[]'; cart.skus.size()                  | 0
            cart.day = '03/04/2024'; cart.day                   | 2024-04-03
            cart.day = '2024-04-03'; cart.day                   | 2024-04-03
            cart.setDay('03/04/2024'); cart.day                 | 2024-04-03
            cart.days = ['03/04/2024']; cart.days               | [2024-04-03]
            cart.days = '03/04/2024,04/04/2024'; cart.days      | [2024-04-03, 2024-04-04]
            cart.price = '1.234'; cart.price                    | 1234
            cart.held = 'A-1'; cart.held.code()                 | A-1
            cart.setHeld('A-1'); cart.held.code()               | A-1
            cart.first(['A-1']).code()                          | A-1
            out = [1]; cart.fill(out); out                      | [1, Z-9]
            out = []; cart.extend(out); out                     | [Z-9]
            """)
    void convertsToWhatIsDeclared(String expression, String result) {
        assertThat(processor.<Object>eval(expression)).hasToString(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cart.codes(['A-1', '?'])",
                "cart.total({'A-1': [2.9]})",
                "cart.dial(['nobody'])",
                "cart.skus = 'A-1,?'",
                "cart.day = '9 March 2024'",
                "cart.put('A-1', '?')"
            })
    void refusesWhatDoesNotConvert(String expression) {
        assertThatThrownBy(() -> processor.eval(expression))
                .isInstanceOf(ELException.class)
                .hasCauseInstanceOf(ConversionException.class);
    }

    @Test
    void elementsWithoutAConverterDoNotReachTheMethod() {
        assertThatThrownBy(() -> processor.eval("cart.run(['A-1'])"))
                .isInstanceOf(ELException.class)
                .hasMessageContaining("no converter from String to Runnable");
    }

    @Test
    void aMethodOfACollectionWithABoundStaysCallable() {
        processor.defineBean("days", EnumSet.of(DayOfWeek.MONDAY));
        processor.defineBean("more", List.of(DayOfWeek.FRIDAY));
        assertThat(processor.<Object>eval("days.addAll(more); days")).hasToString("[MONDAY, FRIDAY]");
    }

    @Test
    void theClassesOfTheArgumentsNameNoMethod() {
        ELContext context = processor.getELManager().getELContext();
        Object result = context.getELResolver()
                .invoke(context, new Cart(), "put", new Class<?>[] {String.class}, new Object[] {"A-1"});
        assertThat(result).isEqualTo("fixed");
    }

    @Test
    void aPropertysFormatDoesNotOutlastItsAssignment() {
        processor.setValue("cart.day", "03/04/2024");
        assertThat(processor.getValue("'9 March 2024'", LocalDate.class)).isEqualTo("2024-03-09");
    }
}
