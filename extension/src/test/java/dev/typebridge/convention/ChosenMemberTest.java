package dev.typebridge.convention;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.NotBound;
import dev.typebridge.format.DateTimeFormat;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChosenMemberTest {

    private final Converters converters = Converters.defaults();

    record Id(long value) {
        static Id of(Integer value) {
            return new Id(value);
        }

        long toLong() {
            return value;
        }
    }

    record Label(String text) {}

    @Test
    void explainNamesTheMemberThatAConventionCalls() {
        assertThat(explain(String.class, Label.class)).contains("uses new Label(String): a convention");
        assertThat(explain(Integer.class, Id.class)).contains("uses Id.of(Integer): a convention");
        assertThat(explain(Id.class, Long.class)).contains("uses Id.toLong(): a convention");
        assertThat(explain(Label.class, String.class)).contains("uses Label.text(): a convention");
    }

    private String explain(Class<?> source, Class<?> target) {
        return converters.explain(TypeRef.of(source), TypeRef.of(target));
    }

    record Day(LocalDate date) {
        static Day of(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate date) {
            return new Day(date);
        }
    }

    @Test
    void aRecordPrintsInTheFormatThatItsFactoryReads() {
        Day day = converters.convert("9.3.2024", Day.class);

        assertThat(converters.print(day, TypeRef.of(Day.class))).isEqualTo("09.03.2024");
    }

    record Grant(@NotBound String role) {}

    record Account(Grant grant) {}

    @Test
    void noConventionFillsWhatIsNotBound() {
        assertThat(converters.canConvert(String.class, Grant.class)).isFalse();
        assertThat(Binder.of(converters)
                        .bind(Map.of("grant", "admin"), Account.class)
                        .errors("grant"))
                .hasSize(1);
    }
}
