package dev.typebridge.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.message.Catalogue;
import dev.typebridge.internal.message.Locales;
import dev.typebridge.internal.rest.request.AcceptLanguage;
import dev.typebridge.internal.rest.request.Parsers;
import dev.typebridge.internal.rest.request.UrlEncoding;
import dev.typebridge.rest.InvalidRequestException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parsers of a request's body and headers. */
final class Requests {

    private Requests() {}

    private static void readOrRefuse(Runnable parsing) {
        try {
            parsing.run();
        } catch (InvalidRequestException refusal) {
            Subject.requireOneLine(refusal.getMessage());
        }
    }

    /** What is accepted must be what the forgiving parser reads, and survive being written again. */
    static final class UrlEncoded implements Subject {

        @Override
        public void check(byte[] input) {
            Map<String, List<String>> forgiven = Parsers.urlEncodedForgiving(input);
            readOrRefuse(() -> {
                Map<String, List<String>> fields = Parsers.urlEncoded(input);
                Map<String, List<String>> again = Parsers.urlEncoded(UrlEncoding.of(fields, UTF_8));
                Subject.require(
                        fields.equals(forgiven) && fields.equals(again), () -> fields + " " + forgiven + " " + again);
            });
        }

        @Override
        public List<byte[]> seeds() {
            return Subject.utf8("a=1&a=2&b", "K%C3%B6ln=a+b%2B&&=", "a=%EF%BF%BD%f0%9f%98%80", "a=%F6&b=%4");
        }
    }

    /** A body must read alike from the heap and from a file, wherever the parser's window ends in it. */
    static final class Multipart implements Subject {

        @Override
        public void check(byte[] input) {
            String onHeap = outcomeOf(afterPreamble(0, input));
            int windowEnd = 3 * Parsers.WINDOW;
            String inFile = outcomeOf(
                    afterPreamble(windowEnd - Math.floorMod(Arrays.hashCode(input), input.length + 500), input));
            Subject.require(onHeap.equals(inFile), () -> onHeap + " " + inFile);
        }

        private static byte[] afterPreamble(int length, byte[] body) {
            return ("x".repeat(Math.max(length, 0)) + "\r\n" + new String(body, ISO_8859_1)).getBytes(ISO_8859_1);
        }

        private static String outcomeOf(byte[] body) {
            try {
                return Parsers.multipart(body).toString();
            } catch (InvalidRequestException refusal) {
                Subject.requireOneLine(refusal.getMessage());
                return refusal.getMessage();
            }
        }

        @Override
        public List<byte[]> seeds() {
            String start = "--B\r\nContent-Disposition: form-data; name=";
            return Subject.utf8(
                    start + "\"a\"\r\n\r\n1\r\n" + start
                            + "b\r\nContent-Type: text/plain; charset=latin1\r\n\r\n\r\n--B--",
                    "preamble\r\n" + start
                            + "f; filename=\"a\\\"%22\"\r\nContent-Type: a/b; c=\"d\"\r\n\r\nx\r\n--B-- \r\n",
                    start
                            + "f;\r\n filename*=UTF-8''%C3%B6\r\nContent-Transfer-Encoding: binary\r\n\r\n--Bx\r\n--B--\r\n");
        }
    }

    /** No header is refused, and each leads to one of a fixed set of locales. */
    static final class Languages implements Subject {

        @Override
        public void check(byte[] input) {
            AcceptLanguage accepted = Parsers.acceptLanguage(new String(input, ISO_8859_1).split("\n", -1));
            Subject.require(
                    Locales.known(accepted.locale()).equals(Optional.of(accepted.locale()))
                            && Catalogue.speaks(accepted.language()),
                    accepted::toString);
        }

        @Override
        public List<byte[]> seeds() {
            return Subject.utf8(
                    "de-CH, fr;q=0.9, *;q=0.1", "zh-Hant-TW\nes_419 ; Q=1.000", "iw, no-NO-NY, th-TH-u-nu-thai;q=0");
        }
    }
}
