package dev.typebridge.internal.binding.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.binding.input.PathReader;
import dev.typebridge.internal.engine.DefaultConverters;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class WholeNamesTest {

    record Target(int a, int b, int ab, int aba, List<Integer> ba) {}

    private static final ObjectShape SHAPE =
            (ObjectShape) Plan.forText(TypeRef.of(Target.class), List.of(), DefaultConverters.of(Converters.defaults()))
                    .root();

    @Property(seed = "1")
    void aWholeNameSelectsTheMemberThatReadingThePathSelects(
            @ForAll @Chars({'a', 'b', 'A', '.'}) @StringLength(min = 1, max = 3) String path) {
        PathReader reader = new PathReader().reset(path, 0);
        Member read = reader.next() && !reader.hasNext() ? SHAPE.member(reader) : null;

        assertThat(SHAPE.named(path)).isSameAs(read);
    }
}
