package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.internal.type.Types;
import java.lang.reflect.Field;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.jspecify.annotations.Nullable;

/** How a client repeats a query parameter. The names are those of MicroProfile's {@code QueryParamStyle}. */
enum QueryStyle {
    MULTI_PAIRS,
    COMMA_SEPARATED,
    ARRAY_PAIRS;

    private static final String JERSEY_PROPERTY = "jersey.config.client.uri.query.param.style";
    private static final String RESTEASY_FIELD = "queryParamStyle";

    /** The API can set the style, but not tell it. */
    static QueryStyle of(RestClientBuilder builder) {
        Object set = builder.getConfiguration().getProperty(JERSEY_PROPERTY);
        String name = String.valueOf(set != null ? set : fieldOf(builder));
        return Stream.of(values())
                .filter(style -> style.name().equals(name))
                .findFirst()
                .orElse(MULTI_PAIRS);
    }

    private static @Nullable Object fieldOf(RestClientBuilder builder) {
        for (Class<?> owner : Types.hierarchy(builder.getClass())) {
            try {
                Field field = owner.getDeclaredField(RESTEASY_FIELD);
                return field.trySetAccessible() ? field.get(builder) : null;
            } catch (ReflectiveOperationException notHere) {
                // A server may have extended the builder.
            }
        }
        return null;
    }

    void write(String separator, String name, List<String> values, StringBuilder uri) {
        String start = separator + encode(this == ARRAY_PAIRS && values.size() > 1 ? name + "[]" : name) + "=";
        uri.append(values.stream()
                .map(QueryStyle::encode)
                .collect(Collectors.joining(this == COMMA_SEPARATED ? "," : start, start, "")));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
