package dev.typebridge.internal.rest.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typebridge.rest.InvalidRequestException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ~ stands for a line end and @ for the start of a Content-Disposition header, up to the name. */
class MultipartParserTest {

    private static byte[] bytes(String body) {
        return body.replace("~", "\r\n")
                .replace("@", "Content-Disposition: form-data; name=")
                .getBytes(UTF_8);
    }

    private static String parse(String body) {
        return String.join(" ", Parsers.multipart(bytes(body))).replace("\r\n", "~");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --B~@a~~1~--B~@"ö"~~ü~--B--~                        | a=1 ö=ü
            preamble~--B  ~@a~~1~--B-- ~epilogue                | a=1
            --Before~--B~@a~~1~--B--                            | a=1
            --B--                                               | ``
            --B~@a~~~--B~@b~~--B--                              | a= b=
            --B~@a~~1~~~--B--                                   | a=1~~
            --B~@a~~1~--Bx~--B--x~2~--B--                       | a=1~--Bx~--B--x~2
            --B~content-disposition:form-data;~ NAME=a~~1~--B-- | a=1
            --B~@"a%22b"~~1~--B--                               | a"b=1
            --B~@a~Content-Type: text/plain; charset=latin1~~ö~--B-- | a=Ã¶
            --B~@a~Content-Type: application/json~~{}~--B--     | a::json={}
            --B~@a~Content-Transfer-Encoding: 8BIT~~1~--B--     | a=1
            --B~@f; filename="a;b.txt"~~1~--B--                 | f:a;b.txt:octet-stream=1
            --B~@f; filename="C:\\dir\\a"~~1~--B--              | f:C:\\dir\\a:octet-stream=1
            --B~@f; filename="end\\"~~1~--B--                   | f:end\\:octet-stream=1
            --B~@f; filename="end\\"; size=1~~1~--B--           | f:end\\:octet-stream=1
            --B~@f; filename="a\\\\b.pdf"~~1~--B--              | f:a\\\\b.pdf:octet-stream=1
            --B~@f; filename="a\\"; b\\".pdf"~~1~--B--          | f:a"; b".pdf:octet-stream=1
            --B~@f; filename=o; filename*=UTF-8''%C3%B6+~~1~--B-- | f:ö+:octet-stream=1
            --B~@f; filename=o; filename*=UTF-8''%~~1~--B--     | f:o:octet-stream=1
            --B~@f; filename*=other''a~~1~--B--                 | f:other''a:octet-stream=1
            --B~@f; filename=a~Content-Type: ///~~1~--B--       | f:a:octet-stream=1
            --B~@f; filename=""~~~--B--                         | ``
            """)
    void readsFieldsAndFiles(String body, String parts) {
        assertThat(parse(body)).isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no boundary                                             | 400 | incomplete
            --B~@a~~1                                               | 400 | incomplete
            --B~@a~~1~--B~                                          | 400 | incomplete
            --B~@a~1~--B--                                          | 400 | incomplete
            --Bx~~~--B~                                             | 400 | incomplete
            --Bxx@a~~1~--B~                                         | 400 | incomplete
            --B~Content-Type: text/plain~~1~--B--                   | 400 | its name
            --B~@a~no colon~~1~--B--                                | 400 | well-formed
            --B~@a~Content-Type: text/plain; charset=ascii~~ö~--B-- | 400 | US-ASCII
            --B~@a~Content-Type: text/plain; charset=none~~1~--B--  | 415 | charset
            --B~@a~Content-Transfer-Encoding: base64~~MQ==~--B--    | 415 | Content-Transfer-Encoding
            """)
    void refusesWithTheCause(String body, int status, String cause) {
        assertThatThrownBy(() -> parse(body))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        InvalidRequestException.class,
                        refusal -> assertThat(refusal.getResponse().getStatus()).isEqualTo(status));
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = "12345678901234567890123456789012345678901234567890123456789012345678901")
    void needsABoundaryOfALawfulLength(String boundary) {
        assertThatThrownBy(() -> MultipartParser.parse(
                        SpooledBody.of(bytes("--" + boundary + "--")), boundary, Parsers.limits()))
                .hasMessageContaining("boundary");
    }

    @Test
    void boundsThePartsAndTheirHeaders() {
        assertThatThrownBy(() -> parse("--B~@a~~1~".repeat(10_001) + "--B--")).hasMessageContaining("limits.keys");
        assertThatThrownBy(() -> parse("--B~@a~" + "a:b~".repeat(4_000) + "~1~--B--"))
                .hasMessageContaining("16384 bytes");
    }

    @Test
    void keepsEveryHeaderOfAPart() {
        MultipartPart part = MultipartParser.parse(
                        SpooledBody.of(bytes("--B~@a~X: 1~x: 2,~ ö~~~--B--")), "B", Parsers.limits())
                .get(0);

        assertThat(part.headers().get("X")).containsExactly("1", "2, ö");
    }

    @Test
    void readsAlikeWhereverItsWindowOnAFileEnds() {
        String rest = "~--B  ~@ö~~ü€~--Bx~--B~@f; filename=a~~1~--B--";

        for (int length = 3 * Parsers.WINDOW - 600; length < 3 * Parsers.WINDOW; length++) {
            String first = "x".repeat(length);
            assertThat(parse("--B~@a~~" + first + rest)).isEqualTo("a=" + first + " ö=ü€~--Bx f:a:octet-stream=1");
        }
    }

    @Test
    void decodesALongTextWhoseCharactersLieAcrossItsPieces() {
        String text = "a€😀".repeat(50_000);
        byte[] cutOff = bytes("--B~@a~~" + text + "~--B--");
        cutOff[cutOff.length - "..--B--".length() - 1] = 'x';

        assertThat(parse("--B~@a~~" + text + "~--B--")).isEqualTo("a=" + text);
        assertThatThrownBy(() -> Parsers.multipart(cutOff)).hasMessageContaining("not valid UTF-8");
    }
}
