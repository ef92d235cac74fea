package dev.typebridge.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.Converts;
import dev.typebridge.Setting;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.bind.NotBound;
import dev.typebridge.cdi.App;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Habits from other libraries that must not end in a default, and reasons that quote a value in a roundabout way. */
class SettingSlipsTest {

    static class Misnamed {
        @Inject
        @Setting(value = "${port:80}", defaultValue = "1")
        int expression;

        @Inject
        @Setting(value = "mail.", defaultValue = "")
        List<String> dotted;

        @Inject
        @Setting("port ")
        Optional<Integer> spaced;
    }

    @Test
    void aKeyThatNobodyWouldSetFailsTheDeployment() {
        assertThat(App.of(Misnamed.class).with("port=8080").problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("dotted", "ends in a dot"),
                        problem -> assertThat(problem).contains("expression", "takes a key, not an expression"),
                        problem -> assertThat(problem).contains("spaced", "has a space"));
    }

    public static class Mail {
        public int port;
        public int loginTimeout;
        boolean startTls;
        String service;
        final System.Logger log = System.getLogger("mail");
        Runnable retry;
        private final List<String> tags = new ArrayList<>();
        private final Login login = new Login("", "", 0);

        @NotBound
        public int sent;

        public List<String> getTags() {
            return tags;
        }

        public Login getLogin() {
            return login;
        }
    }

    static class Mailer {
        @Inject
        @Setting("mail")
        Mail mail;
    }

    @ParameterizedTest
    @CsvSource({"mail.start-tls", "mail.tags", "mail.tags[0]", "mail.login.user"})
    void aKeyForAFieldThatCannotBeSetFailsTheDeployment(String key) {
        assertThat(App.of(Mailer.class).with("mail.port=1", key + "=hunter2").problems())
                .singleElement()
                .asString()
                .contains(key + " is refused (unknown): names a field of Mail that cannot be set")
                .doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"MAIL_START_TLS", "MAIL_STARTTLS", "MAIL_TAGS", "MAIL_TAGS_0_", "MAIL_LOGIN_USER"})
    void soDoesAVariable(String variable) {
        assertThat(Configured.app(Mailer.class, "MAIL_PORT=1 & " + variable + "=hunter2")
                        .problems())
                .singleElement()
                .asString()
                .contains(variable + " is refused (unknown): names a field of Mail that cannot be set")
                .doesNotContain("hunter2");
    }

    @Test
    void aVariableThatOnlyBeginsLikeSuchAFieldIsNotRefused() {
        String lines = "MAIL_LOGIN_TIMEOUT=3 & MAIL_TAGSET=a & MAIL_SENT=2 & MAIL_TAGS=";
        try (App app = Configured.app(Mailer.class, lines).start()) {
            assertThat(app.get(Mailer.class).mail)
                    .extracting("loginTimeout", "sent")
                    .containsExactly(3, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"MAIL_SERVICE_HOST", "MAIL_LOG_LEVEL", "MAIL_RETRY_COUNT", "mail.log.level", "mail.service.host"})
    void norIsANameBelowAFieldThatHasNoParts(String name) {
        try (App app =
                Configured.app(Mailer.class, "mail.port=1 & " + name + "=2").start()) {
            assertThat(app.get(Mailer.class).mail).extracting("port", "service").containsExactly(1, null);
        }
    }

    @Test
    void aKeyForAFieldThatIsMarkedNotBoundIsIgnored() {
        try (App app = App.of(Mailer.class).with("mail.port=1", "mail.sent=2").start()) {
            assertThat(app.get(Mailer.class).mail).extracting("port", "sent").containsExactly(1, 0);
        }
    }

    record Login(
            String user,
            String password,

            @Max(value = 5, message = "${validatedValue} is long")
            int pin) {}

    record Licence(String owner, int seats) {}

    static class Telling {
        static class Rule implements BindingValidator<Login> {
            @Override
            public void validate(Login login, Errors errors) {
                if (login.password() != null) {
                    errors.reject("user", "denied", "cannot log in with " + login.password());
                }
            }
        }

        static class Licences {
            @Converts
            Licence parse(String text) {
                if (!text.contains("-")) {
                    throw new AssertionError(text);
                }
                throw new ConversionException("has a bad checksum in " + text.replace("-", ""));
            }
        }

        @Inject
        @Setting(value = "pin", defaultValue = "0")
        @Max(value = 5, message = "${validatedValue} is long")
        int pin;

        @Inject
        @Setting("login")
        Optional<Login> login;

        @Inject
        @Setting("licence")
        Optional<Licence> licence;
    }

    @ParameterizedTest
    @CsvSource({
        "pin=0x1267, 4711",
        "login.pin=0x1267, 4711",
        "login.user=ann & login.password=hunter2, hunter2",
        "licence=ab-12-xy-98, ab12xy98"
    })
    void aReasonIsWithheldIfItQuotesAValueInAnotherFormOrThatOfAnotherKey(String lines, String shown) {
        assertThat(Configured.app(Telling.class, lines).problems())
                .singleElement()
                .asString()
                .contains("the reason is withheld")
                .doesNotContain(shown);
    }

    @Test
    void aConvertersFailedAssertionDoesNotShowTheValue() {
        assertThat(App.of(Telling.class).with("licence=hunter2").failure())
                .hasMessageContaining("licence failed with java.lang.AssertionError")
                .hasMessageNotContaining("hunter2")
                .rootCause()
                .hasMessageNotContaining("hunter2");
    }
}
