package dev.typebridge.internal.builtin.time.amount;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlainAmountsTest {

    private static final List<String> NUMBERS = List.of("0", "1", "07", "90", "2097151", "2097152", "", "-1");

    @Property(seed = "1", tries = 3_000)
    void anAmountIsReadAsTheGeneralPathReadsIt(@ForAll long seed) {
        Random random = new Random(seed);
        int style = random.nextInt(3);
        StringBuilder built = new StringBuilder(List.of("PT", "", "P").get(style));
        for (int terms = random.nextInt(1, 4); terms > 0; terms--) {
            built.append(NUMBERS.get(random.nextInt(NUMBERS.size())));
            built.append(List.of("HMS", "hms", "YMD").get(style).charAt(random.nextInt(3)));
        }
        String text = built.toString();

        assertThat(outcome(() -> Durations.read(text, null)))
                .as(text)
                .isEqualTo(outcome(() -> Durations.sum(Terms.read(text, false, null))));
        assertThat(outcome(() -> Periods.read(text)))
                .as(text)
                .isEqualTo(outcome(() -> Periods.sum(Terms.read(text, true, null))));
    }

    private static Object outcome(Supplier<Object> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }
}
