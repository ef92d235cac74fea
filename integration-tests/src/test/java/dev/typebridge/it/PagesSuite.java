package dev.typebridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Answer;
import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import java.net.URLEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expressions in JSP and Faces pages, with no set-up. */
abstract class PagesSuite {

    private static final Pattern HIDDEN = Pattern.compile("<input[^>]*type=\"hidden\"[^>]*>");

    private static Http pages() {
        assumeTrue(Target.platform().isFullServer(), "This runtime has neither JSP nor Faces");
        Http api =
                Target.shared(Webapp.of("pages", "scanned", "domain", "pages")).http();
        return new Http(api.base().resolve(".."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"calls.jsp", "calls.xhtml"})
    void convertsArguments(String page) {
        assertThat(pages().get(page).body()).contains("one=7 list=3 varargs=2 format=2024-04-03");
    }

    @ParameterizedTest
    @ValueSource(strings = {"calls.jsp", "calls.xhtml"})
    void failsThePageForABadArgument(String page) {
        assertThat(pages().get(page + "?sku=A-7").body()).contains("sent=7");
        assertThat(pages().get(page + "?sku=A-999").status()).isEqualTo(500);
    }

    @Test
    void convertsAnAssignmentInJsp() {
        assertThat(pages().get("assign.jsp").body()).contains("state=3 2024-04-03");
    }

    @Test
    void convertsTheArgumentOfAnAction() {
        assertThat(submit("order.xhtml", "f:one=x").body()).contains("bought 7");
    }

    /** Tomcat's implementation of the language calls an action by reflection, and tells no resolver which method it is. */
    @Test
    void convertsTheElementsOfAnActionsArgumentExceptUnderTomcatsLanguage() {
        Answer answer = submit("order.xhtml", "f:all=x");
        if (Target.platform().isOneOf(Platform.TOMEE, Platform.LIBERTY)) {
            assertThat(answer.status()).isEqualTo(500);
        } else {
            assertThat(answer.body()).contains("bought 3");
        }
    }

    @Test
    void convertsWhatIsSelected() {
        assertThat(submit("order.xhtml", "f:skus=A-1&f:skus=B-2").body()).contains("state=3 ");
    }

    /** Mojarra lets no text through for a type that has no converter of Faces. */
    @ParameterizedTest
    @ValueSource(strings = {"f:skus=A-1,B-2&f:day=03/04/2024", "f:skus=[A-1,+B-2]&f:day=2024-04-03"})
    void convertsWhatIsTypedExceptUnderMojarra(String fields) {
        assertThat(submit("form.xhtml", fields).body())
                .contains(
                        Target.platform().isOneOf(Platform.WILDFLY, Platform.PAYARA)
                                ? "Conversion Error"
                                : "state=3 2024-04-03");
    }

    private static Answer submit(String page, String fields) {
        String hidden = HIDDEN.matcher(pages().get(page).body())
                .results()
                .map(input -> attribute(input.group(), "name") + "=" + attribute(input.group(), "value"))
                .collect(Collectors.joining("&"));
        return pages().form(page, hidden + "&" + fields);
    }

    private static String attribute(String tag, String name) {
        Matcher value = Pattern.compile(" " + name + "=\"([^\"]*)\"").matcher(tag);
        return value.find() ? URLEncoder.encode(value.group(1), UTF_8) : "";
    }
}
