package dev.typebridge.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.typebridge.it.harness.Http;
import dev.typebridge.it.harness.Platform;
import dev.typebridge.it.harness.Target;
import dev.typebridge.it.harness.Webapp;
import org.junit.jupiter.api.Test;

/** A bound form and the servlet request's parameters. */
abstract class ServletFormsSuite {

    private static Http http() {
        assumeTrue(Target.platform().isFullServer(), "This runtime has no servlets");
        return Target.shared(Webapp.of("servletform", "scanned", "domain", "servletform"))
                .http();
    }

    @Test
    void theServletRequestStillHasTheFormWhereItCanBeGivenBack() {
        String inServletRequest = switch (Target.platform()) {
            case PAYARA -> "null <[a]>";
            case TOMEE -> "<Köln> <[a]>";
            default -> "<Köln> <[a, b]>";
        };

        assertThat(http().form("servlet-form?tag=a", "title=K%C3%B6ln&tag=b").summary())
                .isEqualTo("<Köln> " + inServletRequest);
    }

    @Test
    void badBytesAreRefusedAlsoAfterAServletFilterHasHadTheFormParsed() {
        Http http = http().header("X-Parse", "on");

        assertThat(http.form("servlet-form", "title=K%C3%B6ln").summary()).startsWith("<Köln> <Köln>");
        assertThat(http.form("servlet-form", "title=M%FCller&tag=b").summary()).isEqualTo("400 form:/invalid");
        // Liberty's parser throws at the servlet filter, before the REST runtime has the request.
        assertThat(http.form("servlet-form", "title=50% off").summary())
                .isEqualTo(Target.platform() == Platform.LIBERTY ? "500" : "400 form:/invalid");
    }
}
