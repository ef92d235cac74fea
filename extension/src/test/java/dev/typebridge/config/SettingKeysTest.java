package dev.typebridge.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typebridge.Setting;
import dev.typebridge.bind.BindName;
import dev.typebridge.cdi.App;
import dev.typebridge.format.DateTimeFormat;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which keys and their text may be written. */
class SettingKeysTest {

    record Server(String host, @DefaultValue("25") int port) {}

    record Pool(
            @DefaultValue("5") int size,
            @DefaultValue("a,b") List<String> names) {}

    record Shop(
            Duration readTimeout,
            boolean limitsOn,
            List<String> copyTo,
            List<Integer> ports,
            List<Server> relays,
            Map<String, Integer> limits,
            Map<String, String> rateNames,
            Map<DayOfWeek, Integer> hours,
            Map<String, List<String>> roles,
            Map<String, Server> regions,
            Optional<Server> standBy,
            Properties driver,
            @DefaultValue("none") Optional<String> motto,
            Pool pool) {}

    static class Whole {
        @Inject
        @Setting(value = "shop", defaultValue = "")
        Shop shop;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop.copy-to=a\\,b, c                                  | copyTo=[a,b, c]
            shop.copy-to=C:\\a,"x\\,y",D:\\b\\\\,e\\,f             | copyTo=[C:\\a, x\\,y, D:\\b\\, e,f]
            shop.copy-to[0]=a,b & shop.copy-to[1]=c                | copyTo=[a,b, c]
            shop.limits."a.b"=1 & shop.limits.c.d=2                | limits={a.b=1, c.d=2}
            shop.limits["a.b"]=1                                   | limits={a.b=1}
            shop.regions."eu.west".host=w                          | regions={eu.west=Server[host=w, port=25]}
            shop.regions[eu.west].host=w                           | regions={eu.west=Server[host=w, port=25]}
            shop.roles.a.b=x,y & shop.roles."c.d"[0]=z             | roles={c.d=[z], a.b=[x, y]}
            shop.limits=a=1, b=2                                   | limits={a=1, b=2}
            shop.rate-names=a=x\\,y,"b=u;v=w"                      | rateNames={a=x,y, b=u;v=w}
            shop.limits=a=1,b=2 & SHOP_LIMITS_B=3                  | limits={a=1, b=3}
            shop.hours.monday=8 & SHOP_HOURS_FRIDAY=6              | hours={MONDAY=8, FRIDAY=6}
            shop.read_timeout=2s                                   | readTimeout=PT2S
            shop.readTimeout=1s & SHOP_READ_TIMEOUT=2s             | readTimeout=PT2S
            shop.read-timeout=1s & SHOP_READTIMEOUT=2s             | readTimeout=PT2S
            SHOP_COPY_TO_0_=a & SHOP_COPY_TO_1=b                   | copyTo=[a, b]
            SHOP_RELAYS_0__HOST=a & SHOP_RELAYS_1_HOST=b           | relays=[Server[host=a, port=25], Server[host=b, port=25]]
            SHOP_RATE_NAMES_EU_WEST=w                              | rateNames={eu.west=w}
            SHOP_LIMITS__A_B__=1                                   | limits={a.b=1}
            shop.limits.EU-West=1 & SHOP_LIMITS_EU_WEST=2          | limits={EU-West=2}
            SHOP_LIMITS_ON=true                                    | limits={}
            SHOP_REGIONS_EU_WEST_HOST=w                            | regions={eu.west=Server[host=w, port=25]}
            shop.regions.eu-west.host=w & SHOP_REGIONS_EU_WEST_PORT=1 | regions={eu-west=Server[host=w, port=1]}
            SHOP_STAND_BY_HOST=s                                   | standBy=Optional[Server[host=s, port=25]]
            shop.ports[0]=1 & shop.ports[1]=2 & SHOP_PORTS=3       | ports=[3]
            shop.ports[0]=1 & SHOP_PORTS=                          | ports=[]
            shop.ports=1,2 & SHOP_PORTS_0_=3                       | ports=[3]
            SHOP=/var/shop & shop.ports=1                          | ports=[1]
            mp.config.profile=dev & shop.read-timeout=1s & %dev.shop.readTimeout=2s | readTimeout=PT2S
            mp.config.profile=dev & %dev.shop.limits.a=1 & %prod.shop.limits.b=2    | limits={a=1}
            mp.config.profile=dev & _DEV_SHOP_LIMITS_A=1           | limits={a=1}
            shop.read-timeout=${unset:3s}                          | readTimeout=PT3S
            shop.read-timeout=${unset} & SHOP_READTIMEOUT=2s       | readTimeout=PT2S
            a=3s & shop.read-timeout=${a:${unset}}                 | readTimeout=PT3S
            shop.copy-to=\\${unset}                                | copyTo=[${unset}]
            other=1                                                | pool=Pool[size=5, names=[a, b]]
            shop.driver.ssl=on & shop.driver.ssl.mode=full         | ssl.mode=full
            SHOP_DRIVER_SSL_MODE=full                              | driver={ssl.mode=full}
            shop.motto=                                            | motto=Optional.empty
            shop.copy-to=[::1],[::2]                               | copyTo=[[::1], [::2]]
            shop.copy-to="[a,b]"                                   | copyTo=[[a,b]]
            mp.config.profile=a,b & %a.shop.ports= & %b.shop.ports=1 | ports=[1]
            shop.pool.names=                                       | pool=Pool[size=5, names=[]]
            """)
    void reads(String lines, String member) {
        try (App app = Configured.app(Whole.class, lines).start()) {
            assertThat(app.get(Whole.class).shop.toString()).contains(member);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop.read-timeout=hunter2${unset}                 | shop.read-timeout is refused (required): has an expression
            shop.limits.a=${hunter2}                          | shop.limits.a is refused (required): has an expression
            mp.config.profile=dev & %dev.shop.ports=${hunter2} | shop.ports is refused (required): has an expression
            shop.limits=hunter2                               | shop.limits is refused (invalid): must be pairs between commas
            shop.rate-names=a=hunter2;b=2                     | shop.rate-names is refused (invalid): must be pairs
            shop.limits=hunter2=x                             | shop.limits is refused (invalid): must be a whole number
            shop.limits=hunter2=1,hunter2=2                   | shop.limits is refused (ambiguous): has two values;
            shop.limits-on=false & shop.limitsOn=true         | has two values, here and in shop.limitsOn
            shop.ports=1 & shop.ports[0]=2                    | shop.ports is refused (ambiguous): is set both as a whole and in parts
            shop.ports[x]=1                                   | shop.ports[x] is refused (unknown): must have a whole number
            shop.copy-to="hunter2                             | shop.copy-to is refused (invalid): has a double quote
            shop.copy-to=[hunter2, b]                         | shop.copy-to is refused (ambiguous): has brackets around its items
            shop.copy-to=["hunter2"]                          | shop.copy-to is refused (ambiguous): has brackets around its items
            shop.rate-names={a=hunter2,b=2}                   | shop.rate-names is refused (invalid): must be pairs
            shop.limits-on=                                   | shop.limits-on is refused (required)
            shop.pool=hunter2                                 | set the keys below it, such as shop.pool.size
            shop.relays=hunter2                               | set the keys below it, such as shop.relays[0].host
            shop.regions.eu.west.host=hunter2                 | shop.regions.eu.west.host is refused (unknown): names no part of Server
            shop.hours.monday=1 & shop.hours.MONDAY=2         | means the same entry as another key; keep one
            """)
    void refusesNamingTheKeyAndNotTheValue(String lines, String problem) {
        assertThat(Configured.app(Whole.class, lines).problems())
                .singleElement()
                .asString()
                .contains(problem)
                .doesNotContain("hunter2", " sent", " send");
    }

    static class Single {
        @Inject
        @Setting(value = "size", defaultValue = "20")
        int size;

        @Inject
        @Setting("note")
        Optional<String> note;

        @Inject
        @Setting(value = "names", defaultValue = "a\\,b,c")
        String[] names;

        @Inject
        @Setting(value = "names", defaultValue = "a\\,b,c")
        Optional<Stream<String>> stream;

        @Inject
        @Setting(value = "days", defaultValue = "March 9\\, 2024,March 10\\, 2024")
        List<@DateTimeFormat(pattern = "MMMM d, yyyy") LocalDate> days;

        @Inject
        @Setting(value = "weights", defaultValue = "a=1,b=2")
        Map<String, Integer> weights;

        @Inject
        @Setting("regions")
        Optional<Map<String, Server>> regions;
    }

    @Test
    void aDefaultIsWrittenAsAValueIs() {
        try (App app = App.of(Single.class).start()) {
            Single single = app.get(Single.class);
            assertThat(single.names).containsExactly("a,b", "c");
            assertThat(single.stream.orElseThrow()).containsExactly("a,b", "c");
            assertThat(single.days).containsExactly(LocalDate.of(2024, 3, 9), LocalDate.of(2024, 3, 10));
            assertThat(single.weights).isEqualTo(Map.of("a", 1, "b", 2));
            assertThat(single.regions).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "note", "names", "weights", "regions"})
    void anExpressionThatCannotBeExpandedDoesNotTakeTheDefault(String key) {
        assertThat(App.of(Single.class).with(key + "=hunter2${missing}").problems())
                .allSatisfy(problem -> assertThat(problem)
                        .contains("The setting " + key + " is refused (required): has an expression")
                        .doesNotContain("hunter2", "missing"));
    }

    @Test
    void norDoesItInASettingOfTheLibrary() {
        assertThatThrownBy(() ->
                        App.of(Single.class).with("typebridge.zone=${missing}").start())
                .hasMessageContaining("typebridge.zone has an expression");
    }

    record Named(
            @JsonProperty("size") @NotNull Integer pageSize,
            @BindName("q") String query) {}

    static class WithNames {
        @Inject
        @Setting("named")
        Named named;
    }

    @Test
    void aKeyFollowsBindNameButNoJsonName() {
        App.of(WithNames.class).with("named.page-size=1", "named.q=a").start().close();
        assertThatThrownBy(() -> App.of(WithNames.class)
                        .with("named.size=1", "named.q=a")
                        .start())
                .hasMessageContaining("named.page-size");
    }

    @Test
    void aKeyThatLooksMisspeltIsLogged() {
        List<String> logged = new ArrayList<>();
        java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.typebridge");
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            App.of(Whole.class)
                    .with("shop.read-timout=2s", "shop.other=1")
                    .start()
                    .close();
        } finally {
            logger.setFilter(null);
        }
        assertThat(logged)
                .singleElement()
                .asString()
                .endsWith("shop.read-timout names no member of Shop. Did you mean read-timeout?");
    }
}
