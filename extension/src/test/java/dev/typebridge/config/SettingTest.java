package dev.typebridge.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converts;
import dev.typebridge.DeclarationException;
import dev.typebridge.Setting;
import dev.typebridge.TypeRef;
import dev.typebridge.cdi.App;
import dev.typebridge.cdi.ClassPaths;
import dev.typebridge.cdi.Sku;
import dev.typebridge.format.DateTimeFormat;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.core.Context;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SettingTest {

    static class Skus {
        @Inject
        @Setting(value = "sku.maker", defaultValue = "bean")
        String maker;

        @Converts
        Sku parse(String text) {
            return new Sku(text, maker);
        }
    }

    static class Values {
        @Inject
        @Setting("port")
        int port;

        @Inject
        @Setting("url")
        String url;

        @Inject
        @Setting("days")
        List<@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate> days;

        @Inject
        @Setting("skus")
        Set<? extends Sku> skus;

        @Inject
        @Setting("indexed")
        long[] indexed;

        @Inject
        @Setting("weights")
        Map<String, Integer> weights;

        @Inject
        @Setting("port")
        OptionalInt optional;

        @Inject
        @Setting("unset")
        Optional<Sku> absent;

        @Inject
        @Setting(value = "unset", defaultValue = "90s")
        Duration timeout;

        @Inject
        @Setting(value = "unset", defaultValue = "")
        List<String> none;

        @Inject
        @Setting(value = "blank", defaultValue = "5")
        int blankNumber;

        @Inject
        @Setting(value = "blank", defaultValue = "a")
        String blankText;

        @Inject
        @Setting(value = "blank", defaultValue = "a,b")
        List<String> blankList;

        final boolean flag;

        @Inject
        Values(@Setting("flag") boolean flag) {
            this.flag = flag;
        }
    }

    @Test
    void injectsEveryKindOfType() {
        App configured = App.of(Values.class, Skus.class)
                .with(
                        "port=8080",
                        "url=http://host:${port}",
                        "days=09.03.2024, 10.03.2024",
                        "skus=A,B",
                        "indexed[1]=20",
                        "indexed[0]=10",
                        "weights.a.b=1",
                        "weights.c=2",
                        "blank=",
                        "flag=yes");
        try (App app = configured.start()) {
            Values values = app.get(Values.class);

            assertThat(values.port).isEqualTo(8080);
            assertThat(values.url).isEqualTo("http://host:8080");
            assertThat(values.days).containsExactly(LocalDate.of(2024, 3, 9), LocalDate.of(2024, 3, 10));
            assertThat(values.skus).isEqualTo(Set.of(new Sku("A", "bean"), new Sku("B", "bean")));
            assertThat(values.indexed).containsExactly(10, 20);
            assertThat(values.weights).isEqualTo(Map.of("a.b", 1, "c", 2));
            assertThat(values.optional).hasValue(8080);
            assertThat(values.absent).isEmpty();
            assertThat(values.timeout).hasSeconds(90);
            assertThat(values.none).isEmpty();
            assertThat(values.blankNumber).isEqualTo(5);
            assertThat(values.blankText).isEmpty();
            assertThat(values.blankList).isEmpty();
            assertThat(values.flag).isTrue();
            assertThat(app.get(Values.class).days).isNotSameAs(values.days);
        }
    }

    record Server(String host, @DefaultValue("25") int port, Optional<Server> standBy) {}

    record Mail(
            int maxRetries,
            Duration readTimeout,
            List<String> copyTo,
            Server main,
            List<Server> relays,
            Map<String, Server> regions) {}

    record Paging(@DefaultValue("20") int size, Optional<String> order) {}

    static class Objects {
        @Inject
        @Setting("mail")
        Mail mail;

        @Inject
        @Setting("mail.relays")
        List<Server> relays;

        @Inject
        @Setting("unset")
        Optional<Mail> absent;

        @Inject
        @Setting("unset")
        Paging paging;
    }

    @Test
    void bindsAnObjectFromTheKeysBelowItsPrefix() {
        App configured = App.of(Objects.class)
                .with(
                        "mail.max-retries=3",
                        "mail.readTimeout=2s",
                        "mail.copy-to=a@x.org, b@x.org",
                        "mail.main.host=m",
                        "mail.main.stand-by.host=s",
                        "mail.relays[0].host=r",
                        "mail.relays[0].port=26",
                        "mail.regions.eu.host=e",
                        "mail.other=ignored");
        try (App app = configured.start()) {
            Objects objects = app.get(Objects.class);

            assertThat(objects.mail)
                    .isEqualTo(new Mail(
                            3,
                            Duration.ofSeconds(2),
                            List.of("a@x.org", "b@x.org"),
                            new Server("m", 25, Optional.of(new Server("s", 25, Optional.empty()))),
                            List.of(new Server("r", 26, Optional.empty())),
                            Map.of("eu", new Server("e", 25, Optional.empty()))));
            assertThat(objects.relays).isEqualTo(objects.mail.relays());
            assertThat(objects.absent).isEmpty();
            assertThat(objects.paging).isEqualTo(new Paging(20, Optional.empty()));
        }
    }

    @AfterEach
    void clearTheSystemProperty() {
        System.clearProperty("live.maxRetries");
    }

    record Retries(int maxRetries, String name) {}

    static class Live {
        @Inject
        @Setting("live")
        Supplier<Retries> supplier;

        @Inject
        @Setting(value = "live.maxRetries", defaultValue = "0")
        Provider<Integer> provider;
    }

    @Test
    void aSupplierReadsAtEachCallAndTheHigherSourceWinsInEitherSpelling() {
        try (App app = App.of(Live.class).with("live.max-retries=1").start()) {
            Live live = app.get(Live.class);
            assertThat(live.supplier.get().maxRetries()).isEqualTo(1);

            System.setProperty("live.maxRetries", "2");
            assertThat(live.supplier.get().maxRetries()).isEqualTo(2);
            assertThat(live.provider.get()).isEqualTo(2);

            System.setProperty("live.maxRetries", "hunter2");
            assertThatThrownBy(live.provider::get)
                    .isInstanceOf(DeclarationException.class)
                    .hasMessageContaining("live.maxRetries")
                    .hasMessageNotContaining("hunter2")
                    .hasNoCause();
        }
    }

    public static class Program implements Supplier<String> {
        @Inject
        @Setting("live")
        Retries retries;

        @Inject
        @Setting("live.maxRetries")
        List<Long> numbers;

        @Override
        public String get() {
            try (App app = App.of(Program.class).start()) {
                Program injected = app.get(Program.class);
                return injected.retries.maxRetries() + " " + injected.numbers;
            }
        }
    }

    @Test
    void readsSystemPropertiesWithoutMicroProfileConfig() throws Exception {
        System.setProperty("live.maxRetries", "4");

        assertThat(ClassPaths.run(Program.class, ClassPaths.CDI)).isEqualTo("4 [4]");
    }

    static class Configured {
        static class Words {
            @Inject
            @Setting("word")
            String word;
        }

        @ApplicationScoped
        static class Factory implements ConverterFactory {
            @Inject
            Words indirect;

            @Override
            public Converter<?, ?> create(TypeRef<?> source, TypeRef<?> target, Context context) {
                return target.rawType() == Sku.class ? (String text) -> new Sku(text, indirect.word) : null;
            }
        }

        static class Dozens implements ConversionOverride {
            @Inject
            @Setting("dozen")
            int dozen;

            @Override
            public Object convert(Object value, TypeRef<?> target) {
                return value.equals("dozen") ? dozen : null;
            }
        }

        static class Client {
            @Inject
            @Setting("eggs")
            int eggs;

            @Inject
            @Setting("sku")
            Sku sku;
        }
    }

    @Test
    void factoriesAndOverridesServeSettingsAndMayHaveTheirOwn() {
        try (App app = App.of(Configured.class)
                .with("word=factory", "dozen=13", "eggs=dozen", "sku=A")
                .start()) {
            assertThat(app.get(Configured.Client.class).eggs).isEqualTo(13);
            assertThat(app.get(Configured.Client.class).sku).isEqualTo(new Sku("A", "factory"));
        }
    }

    @Test
    void aFactorysMissingSettingIsInTheReport() {
        assertThat(App.of(Configured.class)
                        .with("word=factory", "eggs=1", "sku=A")
                        .problems())
                .anySatisfy(problem -> assertThat(problem).contains("Dozens.dozen", "has no value"));
    }
}
