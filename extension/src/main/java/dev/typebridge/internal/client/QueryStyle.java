package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.type.Fields;
import jakarta.ws.rs.core.Configuration;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.RestClientBuilder;

/** How a client repeats a query parameter. The names are those of MicroProfile's {@code QueryParamStyle}. */
enum QueryStyle {
    MULTI_PAIRS,
    COMMA_SEPARATED,
    ARRAY_PAIRS;

    private static final String JERSEY_PROPERTY = "jersey.config.client.uri.query.param.style";
    private static final String CXF_COMMAS = "expand.query.value.as.collection";
    private static final String CXF_ARRAYS = "use.array.syntax.for.query.values";

    /** In the builders of RESTEasy and Quarkus. */
    private static final String FIELD = "queryParamStyle";

    static QueryStyle of(RestClientBuilder builder) {
        Configuration configuration = builder.getConfiguration();
        if (Boolean.parseBoolean(String.valueOf(configuration.getProperty(CXF_COMMAS)))) {
            return COMMA_SEPARATED;
        }
        if (Boolean.parseBoolean(String.valueOf(configuration.getProperty(CXF_ARRAYS)))) {
            return ARRAY_PAIRS;
        }
        Object set = configuration.getProperty(JERSEY_PROPERTY);
        String name =
                String.valueOf(set != null ? set : Fields.read(builder, FIELD).orElse(null));
        return Stream.of(values())
                .filter(style -> style.name().equals(name))
                .findFirst()
                .orElse(MULTI_PAIRS);
    }

    /** Gives the encoded pairs for the values of one name. */
    List<String> pairs(String name, List<String> values) {
        return this == COMMA_SEPARATED
                ? List.of(pair(name, values))
                : values.stream()
                        .map(value -> pair(this == ARRAY_PAIRS ? name + "[]" : name, List.of(value)))
                        .toList();
    }

    static String pair(String name, List<String> values) {
        return values.stream().map(QueryStyle::encode).collect(Collectors.joining(",", encode(name) + "=", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
