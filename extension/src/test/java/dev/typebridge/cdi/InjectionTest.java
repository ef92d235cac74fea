package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionException;
import dev.typebridge.Converter;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.bind.FieldError;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.format.NumberFormat;
import jakarta.enterprise.context.SessionScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class InjectionTest {

    record Line(Sku sku, int qty) {}

    record Crate(Sku sku, long count) {}

    abstract static class Reading<T> {
        @Inject
        Converter<String, T> inherited;
    }

    static class Beans {
        static class Skus implements Converter<String, Sku> {
            private final Converters converters;

            @Inject
            Skus(Converters converters) {
                this.converters = converters;
            }

            @Override
            public Sku convert(String text) {
                return new Sku("N-" + converters.convert(text, int.class), "bean");
            }
        }

        static class Crates {
            @Inject
            Converter<String, Sku> skus;

            @Inject
            Converter<String, Long> counts;

            @Converts
            Crate parse(String text) {
                int times = text.indexOf('x');
                return new Crate(skus.convert(text.substring(0, times)), counts.convert(text.substring(times + 1)));
            }
        }

        static class NoSevens implements BindingValidator<Line> {
            @Override
            public void validate(Line line, BindingValidator.Errors errors) {
                if (line.qty() == 7) {
                    errors.reject("qty", "unlucky", "must not be seven");
                }
            }
        }

        static class Client extends Reading<UUID> {
            @Inject
            Converter<String, List<Sku>> skus;

            @Inject
            @DateTimeFormat(pattern = "dd.MM.yyyy")
            Converter<String, LocalDate> german;

            @Inject
            Converter<String, @DateTimeFormat(pattern = "MM/dd/yyyy") LocalDate> american;

            @Inject
            @DateTimeFormat(pattern = "dd.MM.yyyy")
            Converter<LocalDate, String> printer;

            final Converter<String, BigDecimal> amounts;
            Converter<String, Duration> durations;

            @Inject
            Client(@NumberFormat(pattern = "#,##0.00", locale = "de") Converter<String, BigDecimal> amounts) {
                this.amounts = amounts;
            }

            @Inject
            void initialize(Converter<String, Duration> given) {
                durations = given;
            }
        }

        @SessionScoped
        static class Cart extends Holder {
            private static final long serialVersionUID = 1L;
        }

        static class Early {
            static final List<Sku> SEEN = new CopyOnWriteArrayList<>();

            void start(@Observes Startup event, Converter<String, Sku> skus) {
                SEEN.add(skus.convert("1"));
            }
        }
    }

    @SuppressWarnings("serial") // The container's proxies are serializable.
    static class Holder implements Serializable {
        @Inject
        Converter<String, Sku> skus;

        @Inject
        Converters converters;

        @Inject
        ConverterRegistry registry;

        @Inject
        Binder binder;
    }

    private static final Sku ONE = new Sku("N-1", "bean");

    @AutoClose
    private final App app = App.of(Beans.class).start();

    @Test
    void convertersMayInjectConvertersAndEachOther() {
        assertThat(app.convert("1x20", Crate.class)).isEqualTo(new Crate(ONE, 20));
    }

    @Test
    void eachInjectedConverterFollowsItsOwnTypesAndAnnotations() {
        Beans.Client client = app.get(Beans.Client.class);

        assertThat(client.skus.convert("1,1")).containsExactly(ONE, ONE);
        assertThat(client.german.convert("09.03.2024")).isEqualTo("2024-03-09");
        assertThat(client.american.convert("09/03/2024")).isEqualTo("2024-09-03");
        assertThat(client.printer.convert(LocalDate.of(2024, 3, 9))).isEqualTo("09.03.2024");
        assertThat(client.amounts.convert("1.234,50")).isEqualByComparingTo("1234.5");
        assertThat(client.durations.convert("PT2S")).hasSeconds(2);
        assertThat(client.inherited.convert(new UUID(1, 2).toString())).isEqualTo(new UUID(1, 2));
        assertThatThrownBy(() -> client.german.convert("30.02.2024")).isInstanceOf(ConversionException.class);
    }

    @Test
    void anObserverOfTheStartCanConvert() {
        assertThat(Beans.Early.SEEN).contains(ONE);
    }

    @Test
    void theInjectedBinderHasTheConvertersAndTheValidators() {
        Binder binder = app.get(Binder.class);

        assertThat(binder.bind(Map.of("sku", "1", "qty", "2"), Line.class).value())
                .isEqualTo(new Line(ONE, 2));
        assertThat(binder.bind(Map.of("qty", "7"), Line.class).errors())
                .extracting(FieldError::code)
                .containsExactly("unlucky");
    }

    @Test
    void aBinderCanBeMadeOfInjectedConverters() {
        Binder binder = Binder.of(app.get(Converters.class));

        assertThat(binder.bind(Map.of("sku", "1"), Line.class).value().sku()).isEqualTo(ONE);
    }

    @Test
    void theRegistryChangesWhatIsAlreadyInjected() {
        ConverterRegistry registry = app.get(ConverterRegistry.class);
        Converter<String, List<Sku>> skus = app.get(Beans.Client.class).skus;
        assertThat(skus.convert("1")).containsExactly(ONE);

        assertThat(registry.unregister(Beans.Skus.class)).isTrue();
        registry.register(String.class, Sku.class, text -> new Sku(text, "registered"));

        assertThat(skus.convert("1")).containsExactly(new Sku("1", "registered"));
        assertThat(app.convert("1", Sku.class).maker()).isEqualTo("registered");
    }

    @Test
    void whatIsInjectedSurvivesPassivation() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (App plain = App.of(Holder.class, Beans.Skus.class).start()) {
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(plain.get(Holder.class));
            }
            Holder holder = (Holder) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

            assertThat(holder.skus.convert("1")).isEqualTo(ONE);
            assertThat(holder.converters.convert("1", Sku.class)).isEqualTo(ONE);
            assertThat(holder.registry.converters().convert("1", Sku.class)).isEqualTo(ONE);
            assertThat(holder.binder.bind(Map.of("sku", "1"), Line.class).hasErrors())
                    .isFalse();
        }
    }
}
