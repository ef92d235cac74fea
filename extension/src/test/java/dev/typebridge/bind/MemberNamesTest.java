package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberNamesTest {

    record Paging(
            @JsonProperty("page_size") @JsonAlias("per_page")
            Integer pageSize,

            @JsonbProperty("sort_by") String sortBy,
            @BindName("q") String query) {}

    record Search(@JsonProperty("paging_options") Paging paging) {}

    @ParameterizedTest
    @CsvSource({"page_size", "pageSize", "per_page"})
    void aMemberIsReadUnderEachOfItsNamesAndRefusedUnderTheOneSent(String name) {
        assertThat(bound(name + "=5", Paging.class).pageSize()).isEqualTo(5);
        assertThat(errors(name + "=x", Paging.class)).containsExactly(name + ":invalid");
        assertThat(BINDER.strict().bind(form(name + "=5"), Paging.class).hasErrors())
                .isFalse();
        assertThat(bound("paging_options[" + name + "]=5", Search.class)
                        .paging()
                        .pageSize())
                .isEqualTo(5);
        assertThat(errors("paging." + name + "=x", Search.class)).containsExactly("paging." + name + ":invalid");
        assertThat(BINDER.only(name).bind(form("page_size=5&q=a"), Paging.class).value())
                .isEqualTo(new Paging(5, null, null));
    }

    @Test
    void twoNamesWithDifferentValuesAreRefused() {
        assertThat(errors("page_size=5&pageSize=6", Paging.class)).hasSize(1);
        assertThat(bound("page_size=5&pageSize=5", Paging.class).pageSize()).isEqualTo(5);
    }

    @Test
    void bindNameTakesThePlaceOfTheJavaName() {
        assertThat(bound("q=a&query=b&sort_by=c", Paging.class)).isEqualTo(new Paging(null, "c", "a"));
        assertThat(errors(BINDER.strict().bind(form("query=b"), Paging.class))).containsExactly("query:unknown");
    }

    @Test
    void flattenWritesTheNamesThatClientsUse() {
        assertThat(BINDER.flatten(new Search(new Paging(5, "c", "a"))))
                .containsOnlyKeys("paging_options.page_size", "paging_options.sort_by", "paging_options.q");
    }

    record Mixed(
            @NotNull Integer pageSize,
            String homeURL,
            @JsonProperty("ID") String userId,
            @QueryParam("sortBy") String order) {}

    @ParameterizedTest
    @CsvSource({"snake,page_size,home_url", "kebab,page-size,home-url", "java,pageSize,homeURL"})
    void theNamingSpellsWhatHasNoNameOfItsOwn(String naming, String size, String home) {
        Binder binder = Binder.of(Converters.builder()
                .setting("typebridge.binding.naming", naming)
                .build());
        Mixed value = new Mixed(5, "h", "u", "o");
        assertThat(binder.flatten(value)).containsOnlyKeys(size, home, "ID", "sortBy");
        assertThat(binder.bind(binder.flatten(value), Mixed.class).value()).isEqualTo(value);
        assertThat(binder.bind(form("pageSize=5&homeURL=h&userId=u&sortBy=o"), Mixed.class)
                        .value())
                .isEqualTo(value);
        assertThat(binder.bind(form(""), Mixed.class).errors())
                .extracting(error -> error.path())
                .containsExactly(size);
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Snake(int pageSize) {}

    @Test
    void jacksonsStrategyNamesMembers() {
        assertThat(bound("page_size=5", Snake.class)).isEqualTo(new Snake(5));
    }

    record Swapped(
            @JsonProperty("b") String a,
            @JsonProperty("a") String b,
            @JsonProperty("x") String c,
            @JsonProperty("x") String d) {}

    record Guarded(
            @NotBound String role, @JsonProperty("role") String wish) {}

    @Test
    void aJavaNameWinsOverAJsonNameAndASharedJsonNameIsNobodys() {
        assertThat(bound("a=1&b=2&x=3", Swapped.class)).isEqualTo(new Swapped("1", "2", null, null));
        assertThat(BINDER.flatten(new Swapped("1", "2", "3", "4")))
                .containsEntry("a", "1")
                .containsEntry("d", "4");
        assertThat(bound("role=admin", Guarded.class)).isEqualTo(new Guarded(null, null));
    }

    record ClashWithJava(@BindName("b") String a, String b) {}

    record ClashWithJson(
            @BindName("x") String a, @JsonProperty("x") String b) {}

    record ClashWithSource(@BindName("x") @QueryParam("y") String a) {}

    record Nameless(@BindName(" ") String a) {}

    @Test
    void aBindNameThatClashesIsAMistake() {
        assertThatThrownBy(() -> bound("", ClashWithJava.class)).hasMessageContaining("is also a name of b");
        assertThatThrownBy(() -> bound("", ClashWithJson.class)).hasMessageContaining("is also a name of b");
        assertThatThrownBy(() -> bound("", ClashWithSource.class)).hasMessageContaining("disagrees with the name");
        assertThatThrownBy(() -> bound("", Nameless.class)).hasMessageContaining("gives no name");
    }

    public static class Account {
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public long id;

        @JsonIgnore
        @NotBound
        public String secret;

        public Properties p;
    }

    @Test
    void aJsonMarkGuardsNothingAndIsWarnedOfOnce() {
        Binder binder = Binder.of(Converters.builder().build());
        List<String> logged = Logged.during(() -> {
            assertThat(binder.bind(form("id=7"), Account.class).value().id).isEqualTo(7);
            binder.bind(form(""), new TypeRef<List<Account>>() {});
        });
        assertThat(logged).singleElement().asString().contains("Account.id", "READ_ONLY", "@NotBound");
    }

    @Test
    void propertiesHoldTexts() {
        assertThat(bound("p[x]=y", Account.class).p.getProperty("x")).isEqualTo("y");
    }
}
