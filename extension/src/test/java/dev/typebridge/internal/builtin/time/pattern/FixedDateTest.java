package dev.typebridge.internal.builtin.time.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.internal.builtin.time.kind.TemporalKind;
import dev.typebridge.internal.message.Refusal;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedDateTest {

    @Property(seed = "1")
    void theFastPathReadsExactlyTheDatesThatThePatternReads(
            @ForAll @IntRange(min = 1, max = 9_999) int year,
            @ForAll @IntRange(max = 13) int month,
            @ForAll @IntRange(max = 32) int day) {
        for (String source : List.of("dd.MM.yyyy", "MM/dd/uuuu", "yyyyMMdd", "ddMM-yyyy")) {
            DatePattern pattern = DatePattern.of(source);
            String text = source.replaceAll("yyyy|uuuu", String.format(Locale.ROOT, "%04d", year))
                    .replace("MM", String.format(Locale.ROOT, "%02d", month))
                    .replace("dd", String.format(Locale.ROOT, "%02d", day));

            assertThat(FixedDate.of(pattern).read(text)).isEqualTo(general(pattern, text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"d.M.yyyy", "dd.MM.yy", "dd MMM yyyy", "yyyy-MM", "yyyy-MM-dd HH:mm"})
    void otherPatternsHaveNoFastPath(String source) {
        assertThat(FixedDate.of(DatePattern.of(source))).isNull();
    }

    private static Object general(DatePattern pattern, String text) {
        try {
            return new CompiledPattern(pattern, TemporalKind.LOCAL_DATE, Locale.ROOT, null)
                    .read(text, TemporalKind.LOCAL_DATE);
        } catch (Refusal refusal) {
            return null;
        }
    }
}
