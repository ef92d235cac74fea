package dev.typebridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.apps.intercepted.Interceptors;
import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The application's reader interceptors see every body that Typebridge reads. */
abstract class InterceptorsSuite {

    private static final String URL_ENCODED = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=B";
    private static final String FORM = "title=K%c3%b6ln%20Nord&copies=2";
    private static final String PARTS = """
        --B\r
        Content-Disposition: form-data; name=title\r
        \r
        Köln Nord\r
        --B\r
        Content-Disposition: form-data; name=copies\r
        \r
        2\r
        --B--\r
        """;
    private static final String BOUND = "<Köln Nord> 2";

    static Http http() {
        return Target.shared(Webapp.of("intercepted", "scanned", "domain", "intercepted"))
                .http();
    }

    private static Http guard(String name) {
        return http().header("X-Guard", name);
    }

    private static Http signed(String guard, String body) {
        return guard(guard).header("X-Signature", Interceptors.signatureOf(body.getBytes(UTF_8)));
    }

    private static String base64(String body) {
        return Base64.getEncoder().encodeToString(body.getBytes(UTF_8));
    }

    static Stream<String> routes() {
        return Stream.of("body", "marked", "named", "beside", "later-body", "later-marked", "later-named")
                .map(route -> "letters/" + route);
    }

    @ParameterizedTest
    @MethodSource("routes")
    void anUnsignedFormGetsTheInterceptorsRefusalWhateverElseIsWrong(String route) {
        for (String guard : List.of("before", "after")) {
            for (String form : List.of(FORM, "copies=x", "title=50% off", "")) {
                assertThat(guard(guard).form(route, form).summary())
                        .as(guard + " " + form)
                        .isEqualTo("401");
            }
            assertThat(guard(guard).post(route, MULTIPART, PARTS).summary()).isEqualTo("401");
        }
        assertThat(guard("forged").form(route, FORM).summary()).isEqualTo("402");
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aSignedFormIsSeenOnceAndAsItWasSent(String route) {
        for (String guard : List.of("before", "after")) {
            assertThat(signed(guard, FORM).form(route, FORM).summary()).isEqualTo(BOUND);
            assertThat(signed(guard, PARTS).post(route, MULTIPART, PARTS).summary())
                    .isEqualTo(BOUND);
            assertThat(signed(guard, "copies=x").form(route, "copies=x").summary())
                    .startsWith("400 form:copies");
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void whatAnInterceptorDecodesIsBound(String route) throws IOException {
        assertThat(guard("base64").form(route, base64(FORM)).summary()).isEqualTo(BOUND);
        assertThat(guard("base64").post(route, MULTIPART, base64(PARTS)).summary())
                .isEqualTo(BOUND);
        assertThat(signed("before base64", base64(FORM))
                        .form(route, base64(FORM))
                        .summary())
                .isEqualTo(BOUND);
        assertThat(guard("latin1").form(route, "title=K%F6ln+Nord&copies=2").summary())
                .isEqualTo(BOUND);
        // Liberty inflates a body by itself, and leaves such an interceptor nothing to decode.
        if (Target.platform() != Platform.LIBERTY) {
            assertThat(compressed(guard("gzip"), route, FORM).summary()).isEqualTo(BOUND);
        }
    }

    private static Answer compressed(Http http, String route, String form) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(body)) {
            out.write(form.getBytes(UTF_8));
        }
        return http.header("Content-Encoding", "gzip")
                .header("Content-Type", URL_ENCODED)
                .send("POST", route, HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    @Test
    void aCompressedFormMustBeDecodedAndThenKeepToTheLimit() throws IOException {
        assertThat(compressed(http(), "letters/body", FORM).summary()).isEqualTo("415 form:/invalid");
        assertThat(compressed(guard("gzip"), "letters/body", "title=" + "x".repeat(3 << 20))
                        .summary())
                .isEqualTo("413 form:/limit");
    }

    @Test
    void anInterceptorGetsTheBoundObjectAndMayReplaceIt() {
        assertThat(guard("shout").form("letters/body", FORM).summary()).isEqualTo("<KÖLN NORD> 0");
        assertThat(guard("shout").form("letters/body", "copies=x").summary()).isEqualTo("400 form:copies/invalid");
    }

    @Test
    void theInterceptorsOfOneMethodRunForThatMethod() {
        assertThat(http().form("letters/sealed", FORM).summary()).isEqualTo("423");
        assertThat(http().form("letters/dynamic", FORM).summary()).isEqualTo("451");
        assertThat(http().form("letters/marked", FORM).summary()).isEqualTo(BOUND);
    }

    @ParameterizedTest
    @CsvSource({"heading, heading.title", "located, title"})
    void anObjectWithATextFormOrOfALocatorIsGuardedAndExactToo(String route, String name) {
        assertThat(guard("before").form("letters/" + route, name + "=a").summary())
                .isEqualTo("401");
        assertThat(signed("before", name + "=a")
                        .form("letters/" + route, name + "=a")
                        .status())
                .isEqualTo(200);
        assertThat(http().form("letters/" + route, name + "=K%C3%B6ln").summary())
                .contains("Köln");
        assertThat(http().form("letters/" + route, name + "=M%FCller").summary())
                .isEqualTo("400 form:/invalid");
    }

    @Test
    void aFormThatAServletFilterHasHadParsedIsGuardedWhateverTheMethod() {
        assumeTrue(Target.platform().isFullServer(), "This runtime has no servlets");
        Webapp app = Webapp.of("interceptedservlet", "scanned", "domain", "intercepted", "servletform");
        Http http = Target.shared(app)
                .http()
                .header("X-Guard", "before")
                .header("X-Parse", "on")
                .header("Content-Type", URL_ENCODED);

        assertThat(http.send("DELETE", "letters/body", HttpRequest.BodyPublishers.ofString(FORM))
                        .summary())
                // Payara itself refuses a DELETE with a body.
                .isEqualTo(Target.platform() == Platform.PAYARA ? "400" : "401");
    }

    @Test
    void aRequestWithoutABodyIsNotIntercepted() {
        assertThat(guard("before").get("letters/body?copies=2").summary()).isEqualTo("null 2");
        assertThat(guard("before")
                        .header("Content-Type", URL_ENCODED)
                        .get("letters/body?copies=2")
                        .summary())
                .isEqualTo("null 2");
    }

    @Test
    void theMistakesOfAnUnsignedJsonBodyAreNotTold() {
        String json = "{\"copies\": 2}";

        assertThat(guard("before").json("letters/json?n=x", json).summary()).isEqualTo("401");
        assertThat(guard("after").json("letters/json?n=x", json).summary()).isEqualTo("401");
        assertThat(guard("forged").json("letters/json?n=x", json).summary()).isIn("402", "400 n/invalid");
        assertThat(signed("before", json).json("letters/json?n=x", json).summary())
                .isEqualTo("400 n/invalid, body:copies/Max");
        assertThat(guard("base64").json("letters/json?n=x", base64(json)).summary())
                .isEqualTo("400 n/invalid, body:copies/Max");
    }

    /** Only Jersey shows the form of plain parameters to interceptors, with the jar or without. */
    @Test
    void plainFormParametersAreInterceptedWhereTheRuntimeDoesSo() {
        boolean isJersey = Target.platform().isOneOf(Platform.JERSEY3, Platform.JERSEY4, Platform.PAYARA);

        assertThat(guard("before").form("letters/fields", "copies=2").summary()).isEqualTo(isJersey ? "401" : "0 2");
        assertThat(guard("before").form("letters/fields?n=x", "copies=x").summary())
                .isEqualTo(isJersey ? "400 n/invalid" : "400 n/invalid, form:copies/invalid");
    }

    @Test
    void aFormThatAFilterHasUsedUpIsNotTakenForEmpty() {
        assertThat(http().header("X-Steal", "on").form("letters/body", FORM).summary())
                .isIn("400 form:/invalid", BOUND);
    }

    @Test
    void aMethodThatMustNotBlockStaysOnTheEventLoop() {
        assumeTrue(Target.platform() == Platform.QUARKUS, "This runtime has no event loop");

        assertThat(http().form("letters/later-thread", FORM).summary()).contains("eventloop");
    }
}
