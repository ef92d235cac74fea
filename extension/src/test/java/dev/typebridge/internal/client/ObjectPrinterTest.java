package dev.typebridge.internal.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typebridge.Converters;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingResult;
import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.runtime.jersey.JerseyDialect;
import dev.typebridge.rest.Bind;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.EntityPart;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectPrinterTest {

    private static final EntityPart FILE = (EntityPart) Proxy.newProxyInstance(
            EntityPart.class.getClassLoader(), new Class<?>[] {EntityPart.class}, (proxy, method, arguments) -> null);

    private final Converters converters = Converters.defaults();

    public record Stay(
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate from, int nights) {}

    public record Upload(String title, EntityPart cover, List<EntityPart> pages) {}

    public static class Login {
        public String name = "jo";
        String secret = "";

        public void setPassword(String password) {
            secret = password;
        }
    }

    public record Paging(
            @JsonProperty("page_size") int pageSize,
            @BindName("q") String query) {}

    public record Span(int from, int to) {
        @Override
        public String toString() {
            return from + ".." + to;
        }
    }

    @Test
    void anObjectWithoutADefaultIsSentByItsMembersUnlessItHasAText() {
        assertThat(sent("paging", new Paging(5, "a"))).containsExactly("p.page_size=5", "p.q=a");
        assertThat(sent("span", new Span(1, 2))).containsExactly("s=1..2");
    }

    interface Api {
        void paging(@QueryParam("p") Paging paging);

        void span(@QueryParam("s") Span span);

        void outcome(@Bind BindingResult<Stay> stay);

        void prefixed(@QueryParam("s") @DefaultValue("") BindingResult<Stay> stay);

        void upload(@Bind Upload upload);

        void login(@Bind Login login);

        void name(@Bind(only = "name") Login login);
    }

    private List<String> sent(String name, Object argument) {
        ParamSpec spec = Stream.of(Api.class.getMethods())
                .filter(method -> method.getName().equals(name))
                .map(method -> ParamSpec.of(TypeRef.of(method.getParameters()[0]), false))
                .findFirst()
                .orElseThrow();
        return new ArgumentPrinters(new StringCodecs(DefaultConverters.of(converters)), new JerseyDialect())
                .of(spec).orElseThrow().print(argument).stream()
                        .map(value -> value.name() + "=" + value.text())
                        .toList();
    }

    private BindingResult<Stay> stay(String nights) {
        return Binder.of(converters).bind(Map.of("from", "09.03.2024", "nights", nights), Stay.class);
    }

    @Test
    void aBindingResultIsSentAsItsValue() {
        assertThat(sent("outcome", stay("2"))).containsExactlyInAnyOrder("from=09.03.2024", "nights=2");
        assertThat(sent("prefixed", stay("2"))).containsExactlyInAnyOrder("s.from=09.03.2024", "s.nights=2");
        assertThat(sent("outcome", null)).isEmpty();
    }

    @Test
    void oneWithErrorsIsRefusedWithTheFieldAndTheRemedy() {
        assertThatThrownBy(() -> sent("outcome", stay("many")))
                .isInstanceOf(ProcessingException.class)
                .hasMessageContainingAll("@Bind", "nights", "must be a whole number", "hasErrors()");
    }

    @Test
    void aFileIsRefusedAloneOrInAList() {
        assertThatThrownBy(() -> sent("upload", new Upload("a", FILE, List.of())))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll("cover", "List<EntityPart>");
        assertThatThrownBy(() -> sent("upload", new Upload("a", null, List.of(FILE))))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll("pages", "List<EntityPart>");
    }

    @Test
    void anObjectWhoseFilesAreAbsentIsSent() {
        assertThat(sent("upload", new Upload("a", null, List.of()))).containsExactly("title=a");
        assertThat(sent("upload", new Upload("a", null, Arrays.asList((EntityPart) null))))
                .containsExactly("title=a");
    }

    @Test
    void aMemberWithoutAGetterIsRefusedUnlessItIsNotBound() {
        assertThatThrownBy(() -> sent("login", new Login()))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContainingAll("Login.password", "getter");
        assertThat(sent("name", new Login())).containsExactly("name=jo");
    }
}
