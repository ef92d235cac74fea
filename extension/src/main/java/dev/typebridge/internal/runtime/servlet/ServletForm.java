package dev.typebridge.internal.runtime.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.rest.request.RequestValues;
import jakarta.servlet.http.HttpServletRequest;
import java.io.UnsupportedEncodingException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the form from a servlet request, which has it even after a servlet filter has used up the stream. */
public final class ServletForm {

    /** Tomcat drops what exceeds its own limits, and says so only here. */
    private static final String TRUNCATED = "org.apache.catalina.parameter_parse_failed";

    private ServletForm() {}

    /**
     * Gives the fields that are not from the query, or empty if the container has refused the form.
     *
     * @param isParsed whether the container is known to have parsed the form already
     */
    public static Optional<Map<String, ? extends List<?>>> of(Object servletRequest, boolean isParsed) {
        HttpServletRequest servlet = (HttpServletRequest) servletRequest;
        try {
            if (servlet.getCharacterEncoding() == null && !isParsed) {
                servlet.setCharacterEncoding(UTF_8.name());
            }
            Map<String, List<String>> form = lessQuery(servlet.getParameterMap(), servlet.getQueryString());
            if (servlet.getAttribute(TRUNCATED) != null) {
                return Optional.empty();
            }
            return Optional.of(servlet.getCharacterEncoding() == null ? Latin1Forms.asUtf8(form) : form);
        } catch (UnsupportedEncodingException | RuntimeException refused) {
            return Optional.empty();
        }
    }

    /** A container puts the query's values in front of the form's. */
    private static Map<String, List<String>> lessQuery(Map<String, String[]> all, @Nullable String query) {
        Map<String, List<String>> inQuery =
                RequestValues.pairsIn(Objects.requireNonNullElse(query, "").getBytes(UTF_8), UTF_8);
        Map<String, List<String>> form = new LinkedHashMap<>();
        all.forEach((name, values) -> {
            int skipped = inQuery.getOrDefault(name, List.of()).size();
            if (values.length > skipped) {
                form.put(name, Arrays.asList(values).subList(skipped, values.length));
            }
        });
        return form;
    }
}
