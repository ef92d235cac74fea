package dev.typebridge.internal.builtin.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.format.NumberFormat;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.message.Refusal;
import dev.typebridge.internal.settings.Limits;
import dev.typebridge.internal.settings.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class FastNumbersTest {

    private static final Limits LIMITS = Settings.read(Map.of(), new Problems()).limits();

    record Formats(
            @NumberFormat int plain,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            int money,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            int percent,

            @NumberFormat(pattern = "0.00") int ungrouped,
            @NumberFormat(pattern = "#,####.##") int fours,
            @NumberFormat(pattern = "00,000") int padded) {}

    private static final List<FormattedParser> PARSERS = Stream.of(Formats.class.getRecordComponents())
            .map(component -> component.getAnnotation(NumberFormat.class))
            .flatMap(format -> Stream.of("en", "de-DE", "fr-FR", "de-CH", "en-IN", "ar-EG")
                    .map(tag -> NumberLayout.of(format, Locale.forLanguageTag(tag))))
            .flatMap(layout -> Stream.of(NumberType.INT, NumberType.BIG_DECIMAL)
                    .map(type -> new FormattedParser(layout, type, LIMITS, "1")))
            .toList();

    @Property(seed = "1", tries = 3_000)
    void plainTextIsReadAsTheGeneralPathReadsIt(
            @ForAll @NumericChars @Chars({'.', '-', '+'}) @StringLength(min = 1, max = 20) String text) {
        for (NumberType type : EnumSet.complementOf(EnumSet.of(NumberType.FLOAT, NumberType.DOUBLE))) {
            NumberParser parser = new NumberParser(type, LIMITS);
            assertThat(outcome(() -> parser.convert(text))).isEqualTo(outcome(() -> parser.general(text)));
        }
    }

    @Property(seed = "1", tries = 500)
    void formattedTextIsReadAsTheGeneralPathReadsIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder built = new StringBuilder();
        for (int groups = random.nextInt(1, 5); groups > 0; groups--) {
            random.ints(random.nextBoolean() ? 3 : random.nextInt(5), 0, 10).forEach(built::append);
            built.append(groups > 1 ? ".,.,' ".charAt(random.nextInt(6)) : "");
        }
        String text = built.toString().strip();
        for (FormattedParser parser : PARSERS) {
            assertThat(outcome(() -> parser.parse(text))).as(text).isEqualTo(outcome(() -> parser.general(text)));
        }
    }

    @Test
    void usualTextTakesTheFastPath() {
        assertThat(new NumberParser(NumberType.BIG_DECIMAL, LIMITS).readUsual("-12.50"))
                .hasToString("-12.50");
        assertThat(PARSERS.get(1).fast("1,234,567.80")).hasToString("1234567.80");
    }

    private static String outcome(Supplier<Number> reading) {
        try {
            Number value = reading.get();
            return value.getClass() + " " + value;
        } catch (Refusal refusal) {
            return refusal.code() + " " + refusal.getMessage();
        }
    }
}
