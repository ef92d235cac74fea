package dev.typebridge.bind;

import static dev.typebridge.bind.Forms.BINDER;
import static dev.typebridge.bind.Forms.bound;
import static dev.typebridge.bind.Forms.errors;
import static dev.typebridge.bind.Forms.form;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.format.NumberFormat;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsAndMarkersTest {

    enum Color {
        RED,
        GREEN
    }

    record Priced(
            @NumberFormat BigDecimal price,
            @NumberFormat @DefaultValue("1.5") BigDecimal factor) {}

    @Test
    void onePlanServesEveryLocaleAndADefaultIsTheSameInAll() {
        Priced expected = new Priced(new BigDecimal("1234.5"), new BigDecimal("1.5"));

        assertThat(BINDER.withLocale(Locale.GERMANY)
                        .bind(form("price=1.234,5"), Priced.class)
                        .value())
                .isEqualTo(expected);
        assertThat(bound("price=1,234.5", Priced.class)).isEqualTo(expected);
    }

    record Page(
            @DefaultValue("0") int offset,
            @QueryParam("page.size") @DefaultValue("10") int limit,
            @DefaultValue("red") Set<Color> colors) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            offset=5                  | Page[offset=5, limit=10, colors=[RED]]
            page.size=3&colors=green  | Page[offset=0, limit=3, colors=[GREEN]]
            page.size=&colors=        | Page[offset=0, limit=10, colors=[RED]]
            limit=3&_colors=on        | Page[offset=0, limit=10, colors=[]]
            """)
    void aRestAnnotationGivesTheNameAndTheDefault(String query, String expected) {
        assertThat(bound(query, Page.class)).hasToString(expected);
    }

    static class Preferences {
        public boolean news = true;
        public List<String> topics = List.of("all");
        public String motto = "hello";
        public String _id;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other=1                          | true [all] hello null
            _news=on&_topics=on&_motto=on    | false [] null null
            _news=on&news=on&_id=7           | true [all] hello 7
            !motto=bye&!news=no&_news=on     | false [all] bye null
            motto=hi&!motto=bye              | true [all] hi null
            news=false                       | false [all] hello null
            news=false&news=true             | true [all] hello null
            """)
    void markersStandInForWhatAFormLeavesOut(String query, String expected) {
        Preferences bean = bound(query, Preferences.class);

        assertThat(bean.news + " " + bean.topics + " " + bean.motto + " " + bean._id)
                .isEqualTo(expected);
    }

    @Test
    void markersWorkUnderAPrefixAndAreKnownToStrictBinding() {
        assertThat(BINDER.strict()
                        .withPrefix("p")
                        .bind(form("_p.news=on&_x=1"), Preferences.class)
                        .value()
                        .news)
                .isFalse();
        assertThat(errors("news=true&news=false", Preferences.class)).containsExactly("news:ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"!p=", "_p=on", "p="})
    void aBlankMarkerForTheWholePrefixStillGivesAnObject(String query) {
        assertThat(BINDER.withPrefix("p").bind(form(query), Preferences.class).value())
                .isNotNull();
    }
}
