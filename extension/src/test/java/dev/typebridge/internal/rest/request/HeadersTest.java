package dev.typebridge.internal.rest.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Text/Plain ; CHARSET = UTF-8 | text/plain {charset=UTF-8}
            a; b="c;d=e"; f=g            | a {b=c;d=e, f=g}
            a; b="c\\"d\\\\e\\f"         | a {b=c"d\\e\\f}
            a; b=1; b=2                  | a {b=1}
            a;; b; c=                    | a {c=}
            a; b="open                   | a {b=open}
            """)
    void aValueIsSplitIntoItsParameters(String header, String expected) {
        HeaderValue value = HeaderValue.parse(header);

        assertThat(value.main() + " " + new TreeMap<>(value.parameters())).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no such", "none", "ISO-2022-CN"})
    void aCharsetThatAFormCannotUseIsUnknown(String name) {
        assertThat(HeaderValue.charset(name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-CH                  | de-CH      | de-CH
            DE_ch                  | de-CH      | de-CH
            de-CH-1996             | de-CH      | de-CH
            de-ZZ                  | de         | de
            de-Abcd-AT             | de-AT      | de-AT
            de-u-nu-arab           | de         | de
            es-419                 | es-419     | es-419
            zh-Hant-TW             | zh-Hant-TW | zh-Hant-TW
            iw                     | he         | en
            fr;q=0.5, de;q=0.9     | de         | de
            fr;q=.2, de;q=0.19999  | fr         | fr
            fr, de                 | fr         | fr
            ja, fr;q=0.1           | ja         | fr
            de;q=0, es;q=0.1       | es         | es
            qq, *, de;q=x, ${a}, fr | fr        | fr
            *;q=1, de;q=0.1        | en         | en
            *;q=0.1, de;q=0.5      | de         | de
            *;q=0, de;q=0.1        | de         | de
            ;;;                    | en         | en
            """)
    void theMostWantedKnownLanguageWins(String header, String formats, String messages) {
        assertThat(Parsers.acceptLanguage(header))
                .isEqualTo(new AcceptLanguage(Locale.forLanguageTag(formats), Locale.forLanguageTag(messages)));
    }

    @Test
    void severalLinesAreOneList() {
        assertThat(Parsers.acceptLanguage("fr;q=0.1", "de").locale()).isEqualTo(Locale.GERMAN);
    }

    @Test
    void onlyTheStartOfALongHeaderIsRead() {
        assertThat(Parsers.acceptLanguage("fr;q=0.1," + "qq,".repeat(100) + "de")
                        .locale())
                .isEqualTo(Locale.FRENCH);
        assertThat(Parsers.acceptLanguage("a".repeat(1000)).locale()).isEqualTo(Locale.ENGLISH);
    }
}
