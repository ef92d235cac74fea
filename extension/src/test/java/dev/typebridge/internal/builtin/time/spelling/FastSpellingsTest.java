package dev.typebridge.internal.builtin.time.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.message.Refusal;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FastSpellingsTest {

    private static final ZoneId ZONE = ZoneId.of("Europe/Paris");
    private static final String MARKS = "0011223456789-:+.,TZ[]";
    private static final List<String> SAMPLES = List.of(
            "2024-02-29",
            "23:59",
            "10:15:30.125",
            "2024-03-31T02:30",
            "10:15+01:00",
            "2024-12-31T23:59:59.123456789Z",
            "2024-03-09T10:15:30-17:00",
            "2024-10-27T02:30+02:00[Europe/Paris]",
            "2024",
            "2024-12",
            "--02-29",
            "MARCH",
            "MONDAY");

    @Property(seed = "1", tries = 10_000)
    void whatTheFastPathReadsTheGeneralPathReadsAlike(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(SAMPLES.get(random.nextInt(SAMPLES.size())));
        for (int slips = random.nextInt(3); slips > 0; slips--) {
            int at = random.nextInt(text.length());
            String mark = random.nextInt(8) == 0 ? "" : String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
            text.replace(at, random.nextInt(8) == 0 ? at : at + 1, mark);
        }
        for (TemporalKind kind : TemporalKind.values()) {
            Object fast = outcome(() -> LenientDateTimeParser.fast(kind, text.toString(), ZONE));
            if (fast != null) {
                assertThat(outcome(() -> LenientDateTimeParser.slow(kind, text.toString(), ZONE)))
                        .as("%s as %s", text, kind)
                        .isEqualTo(fast);
            }
        }
    }

    @Test
    void everySampleTakesTheFastPath() {
        assertThat(SAMPLES)
                .allMatch(text -> List.of(TemporalKind.values()).stream()
                        .anyMatch(kind -> !kind.isLegacy()
                                && kind != TemporalKind.EPOCH_MILLIS
                                && LenientDateTimeParser.fast(kind, text, ZONE) != null));
    }

    private static Object outcome(Supplier<Object> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }
}
