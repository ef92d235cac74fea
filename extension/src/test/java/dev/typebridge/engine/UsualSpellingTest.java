package dev.typebridge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.ConversionException;
import dev.typebridge.ConversionOverride;
import dev.typebridge.Converter;
import dev.typebridge.ConverterFactory;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** An override comes before any fast path, so one that never answers shows the general path. */
class UsualSpellingTest {

    enum Size {
        S,
        X_L
    }

    record Types(
            int number,
            Byte small,
            Long big,
            BigDecimal decimal,
            Boolean flag,
            Size size,
            LocalDate day,
            Instant moment,
            OffsetTime time,
            ZonedDateTime zoned,
            Year year,
            List<LocalDate> days,
            List<LocalTime> times,
            List<Integer> numbers,
            List<Short> shorts,
            List<BigDecimal> decimals,
            Set<Size> sizes,
            List<Boolean> flags,
            @Delimiter("-") List<Integer> dashed,
            @Delimiter(" ") List<Integer> spaced,
            @Delimiter(".") List<BigDecimal> dotted) {}

    private static final List<TypeRef<?>> TYPES = Stream.of(Types.class.getRecordComponents())
            .<TypeRef<?>>map(TypeRef::of)
            .toList();
    private static final List<String> PIECES = List.of(
            "1",
            "1",
            "25",
            "000",
            "300",
            "2147483648",
            ",",
            ",",
            ",",
            "-",
            ".",
            " ",
            "\"",
            "S",
            "x-l",
            "true",
            "false",
            "2024-03-09",
            "2024-02-30",
            "2024",
            "T10:15",
            "10:15",
            ":30",
            "Z",
            "+19:00",
            "2024-03-09T10:15:30Z",
            "[UTC]");
    private static final Converters FAST =
            Converters.builder().setting("limits.items", "3").build();
    private static final Converters GENERAL = Converters.builder()
            .setting("limits.items", "3")
            .add((ConversionOverride) (value, target) -> null)
            .build();

    @Property(seed = "1", tries = 3_000)
    void textIsReadAsTheGeneralPathReadsIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(random.nextBoolean() ? 4 : 8), 0, PIECES.size())
                .forEach(piece -> text.append(PIECES.get(piece)));
        for (TypeRef<?> type : TYPES) {
            assertThat(outcome(FAST, text.toString(), type))
                    .as("%s as %s", text, type)
                    .isEqualTo(outcome(GENERAL, text.toString(), type));
        }
    }

    @Test
    void aFactoryThatWrapsABuiltInSeesEveryItem() {
        ConverterFactory doubling = (source, target, context) -> {
            if (target.rawType() != Integer.class) {
                return null;
            }
            Converter<Object, Object> next = context.next().orElseThrow();
            return text -> 2 * (Integer) next.convert(text);
        };
        Converters converters = Converters.builder().add(doubling).build();

        assertThat(converters.convert("4", Integer.class)).isEqualTo(8);
        assertThat(converters.convert("1,2", new TypeRef<List<Integer>>() {})).containsExactly(2, 4);
    }

    private static String outcome(Converters converters, String text, TypeRef<?> type) {
        try {
            return String.valueOf((Object) converters.convert(text, type));
        } catch (ConversionException refusal) {
            return refusal.code() + refusal.path() + refusal.reason(Locale.ENGLISH);
        }
    }
}
