package dev.typebridge.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typebridge.DeclarationException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces the {@link Bundles} in a request by their values, before the application's filters see it. */
@Priority(1)
public final class Unbundler implements ClientRequestFilter {

    private static final String INVOKED_METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";
    private static final Pattern PAIR = Pattern.compile("([;&])([^=;&/]*)=([^;&/]*)");
    private static final Pattern BRACKETS = Pattern.compile("(?i)(\\[]|%5B%5D)$");

    private final Bundles bundles;
    private final Supplier<QueryStyle> style;
    private final Set<Method> unsendable;

    Unbundler(Bundles bundles, Supplier<QueryStyle> style, Set<Method> unsendable) {
        this.bundles = bundles;
        this.style = style;
        this.unsendable = unsendable;
    }

    @Override
    public void filter(ClientRequestContext request) {
        if (request.getProperty(INVOKED_METHOD) instanceof Method method && unsendable.contains(method)) {
            throw new DeclarationException(method.getDeclaringClass().getName() + "." + method.getName()
                    + "() has a @Bind parameter, which a client would take for the body. In an interface that a client"
                    + " shares, write @QueryParam(\"*\") @DefaultValue(\"\") instead.");
        }
        if (bundles.isIn(request.getUri().toString())) {
            request.setUri(open(request.getUri()));
        }
        MultivaluedMap<String, Object> headers = request.getHeaders();
        List.copyOf(headers.keySet()).stream()
                .filter(HttpHeaders.COOKIE::equalsIgnoreCase)
                .forEach(name -> dropAbsentCookies(headers, name));
        open(headers);
        if (request.getEntity() instanceof Form form) {
            open(form.asMap());
        }
    }

    private URI open(URI uri) {
        String text = uri.toString();
        int mark = text.indexOf('?');
        String path = open(mark < 0 ? text : text.substring(0, mark), QueryStyle.MULTI_PAIRS);
        String query = mark < 0 ? "" : open("&" + text.substring(mark + 1), style.get());
        return URI.create(query.isEmpty() ? path : path + "?" + query.substring(1));
    }

    private String open(String pairs, QueryStyle repetition) {
        return PAIR.matcher(pairs).replaceAll(pair -> {
            if (!bundles.isIn(pair.group(3))) {
                return Matcher.quoteReplacement(pair.group());
            }
            String name = URLDecoder.decode(BRACKETS.matcher(pair.group(2)).replaceFirst(""), UTF_8);
            StringBuilder opened = new StringBuilder();
            bundles.open(name, pair.group(3))
                    .forEach((key, values) -> repetition.write(pair.group(1), key, values, opened));
            return Matcher.quoteReplacement(opened.toString());
        });
    }

    private void open(MultivaluedMap<String, ? super String> values) {
        for (String name : List.copyOf(values.keySet())) {
            List<? super String> all = values.getOrDefault(name, new ArrayList<>());
            List<String> found =
                    all.stream().filter(bundles::isIn).map(String.class::cast).toList();
            if (!found.isEmpty()) {
                List<String> kept = all.stream()
                        .filter(each -> !bundles.isIn(each))
                        .map(String::valueOf)
                        .toList();
                values.remove(name);
                kept.forEach(value -> values.add(name, value));
                found.forEach(bundle -> bundles.open(name, bundle)
                        .forEach((key, texts) -> texts.forEach(text -> values.add(key, text))));
            }
        }
    }

    /** A cookie holds one value, so its bundle is always empty. */
    private void dropAbsentCookies(MultivaluedMap<String, Object> headers, String name) {
        List<Object> cookies = headers.getOrDefault(name, List.of());
        List<Object> kept = cookies.stream()
                .filter(each -> !bundles.isIn(each instanceof Cookie cookie ? cookie.getValue() : each))
                .toList();
        if (kept.size() < cookies.size()) {
            headers.remove(name);
            kept.forEach(cookie -> headers.add(name, cookie));
        }
    }
}
