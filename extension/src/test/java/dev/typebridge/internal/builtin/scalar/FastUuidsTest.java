package dev.typebridge.internal.builtin.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;

class FastUuidsTest {

    @Property(seed = "1")
    void theFastPathReadsEveryPrintedUuid(@ForAll long high, @ForAll long low) {
        UUID id = new UUID(high, low);

        assertThat(new Uuids().readUsual(id.toString())).isEqualTo(id);
        assertThat(new Uuids().readUsual(id.toString().toUpperCase(Locale.ROOT)))
                .isEqualTo(id);
    }

    @Property(seed = "1")
    void withOneCharacterChangedItDeclinesOrAgreesWithTheGeneralPath(
            @ForAll long bits, @ForAll @IntRange(max = 35) int at, @ForAll @CharRange(to = '\u0170') char replacement) {
        StringBuilder text = new StringBuilder(new UUID(bits, ~bits).toString());
        text.setCharAt(at, replacement);

        UUID fast = new Uuids().readUsual(text.toString());

        assertThat(fast)
                .satisfiesAnyOf(
                        id -> assertThat(id).isNull(), id -> assertThat(id).isEqualTo(Uuids.general(text.toString())));
    }
}
