package dev.typebridge.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No name reaches a resolver's member, on whichever of its declarations the annotation is. */
class OwnedMembersTest {

    @Retention(RetentionPolicy.RUNTIME)
    @interface CurrentUser {}

    public record User(String name) {}

    static class Users implements ArgumentResolver {
        @Override
        public boolean supports(TypeRef<?> parameter) {
            return parameter.rawType() == User.class
                    && parameter.annotation(CurrentUser.class).isPresent();
        }

        @Override
        public Object resolve(TypeRef<?> parameter, ContainerRequestContext request) {
            return new User("resolved");
        }
    }

    public interface Owned {
        @CurrentUser
        User user();
    }

    public record ByInterface(String sku, User user) implements Owned {}

    public static class ByAccessor implements Owned {
        public User user;

        @Override
        public User user() {
            return user;
        }
    }

    public static class ByPrefixedField {
        @CurrentUser
        private User mUser;

        public void setUser(User user) {
            mUser = user;
        }

        @Override
        public String toString() {
            return String.valueOf(mUser);
        }
    }

    public static class SetAsText {
        @CurrentUser
        User user;

        public void setUser(String name) {
            user = new User(name);
        }
    }

    public record Stamp(User user) implements Owned {}

    public record Stamped(Stamp stamp) {}

    public record Keyed(Map<Stamp, String> notes) {}

    private static App app;
    private static Binder binder;

    @BeforeAll
    static void start() {
        app = App.of(Users.class).start();
        binder = app.get(Binder.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(classes = {ByInterface.class, ByAccessor.class})
    void theAnnotationOfAnInterfacesAccessorCounts(Class<? extends Owned> type) {
        assertThat(binder.bind(Map.of("user.name", "root"), type).value().user())
                .isNull();
    }

    @Test
    void theAnnotationOfAFieldThatIsNamedAlikeCounts() {
        assertThat(binder.bind(Map.of("user", "root"), ByPrefixedField.class).value())
                .hasToString("null");
    }

    @Test
    void oneTextDoesNotFillIt() {
        assertThat(binder.bind(Map.of("stamp", "root"), Stamped.class).hasErrors())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(classes = {SetAsText.class, Keyed.class})
    void aDeclarationThatWouldLeaveItToTheClientIsRefused(Class<?> type) {
        assertThatThrownBy(() -> binder.bind(Map.of(), type))
                .isInstanceOf(DeclarationException.class)
                .hasMessageContaining("clients would supply it");
    }
}
