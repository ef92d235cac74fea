package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.CsvSource;

/** Which converters, validators and resolvers serve when there are alternatives. */
abstract class AlternativesSuite {

    private static Http http() {
        Webapp app = switch (Target.platform()) {
            case TOMEE -> Webapp.of("alternatives", "scanned", "alternatives", "specialized");
            case QUARKUS ->
                Webapp.of("alternatives", "scanned", "alternatives", "stereotyped", "defaultbeans")
                        .with(
                                "quarkus.arc.selected-alternatives",
                                "dev.typebridge.it.apps.defaultbeans.QuarkusChoices$ConfiguredStampConverter");
            default -> Webapp.of("alternatives", "scanned", "alternatives", "stereotyped", "specialized");
        };
        return Target.shared(app).http();
    }

    private static void assumeCdi4() {
        assumeTrue(Target.platform() != Platform.TOMEE, "CDI 3 has no priority on a stereotype or a producer");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            signup?v=x    | 400 v/FirstSignupRule, v/SecondSignupRule
            order?v=x     | 400 v/HighOrderRule
            tied?v=x      | 400 v/AgeRule, v/ReceiptRule
            payment?v=x   | 400 v/MockCardRule, v/MockFraudRule, v/AmountRule
            coupon?v=x    | CouponProducer
            user          | HighUserResolver
            tenant        | TenantResolver
            """)
    void letsAnAlternativeReplaceOnlyTheBeansThatItStandsFor(String request, String answer) {
        assertThat(http().get("choices/" + request).summary()).isEqualTo(answer);
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            voucher?v=x   | HighVoucherConverter
            ticket?v=x    | TicketProducer
            refund?v=x    | 400 v/HighRefundRule
            region        | UrgentRegionResolver
            """)
    void takesAPriorityFromNestedStereotypes(String request, String answer) {
        assumeCdi4();

        assertThat(http().get("choices-by-stereotype/" + request).summary()).isEqualTo(answer);
    }

    @Test
    void followsTheContainerOnWhetherAProducersOwnPrioritySelectsIt() {
        assumeCdi4();
        String injected = http().get("choices-by-stereotype/injected-seat").summary();

        assertThat(injected).isIn("SeatConverter", "SeatProducer");
        assertThat(http().get("choices-by-stereotype/seat?v=x").summary()).isEqualTo(injected);
    }

    @Test
    void letsASpecializingBeanReplaceOnlyItsSuperclass() {
        assumeTrue(Target.platform() != Platform.QUARKUS, "CDI Lite has no specialization");

        assertThat(http().get("choices-by-specialization/review?v=x").summary())
                .isEqualTo("400 v/MockSpamRule, v/LengthRule, v/SpecialToneRule");
    }

    @Table
    @CsvSource(delimiter = '|', textBlock = """
            badge?v=x     | BadgeConverter
            invite?v=x    | 400 v/InviteRule
            theme         | ThemeResolver
            font          | DefaultThemeResolver
            stamp?v=x     | ConfiguredStampConverter
            """)
    void followsTheDefaultBeansAndTheConfigurationOfQuarkus(String request, String answer) {
        assumeTrue(Target.platform() == Platform.QUARKUS, "Only Quarkus has these");

        assertThat(http().get("choices-of-quarkus/" + request).summary()).isEqualTo(answer);
    }
}
