package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.internal.binding.input.Source;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named values of a request that is about to be sent. What is not removed stays as the client wrote it. */
final class OutgoingRequest {

    private static final Pattern COOKIE_VERSION = Pattern.compile("^\\$Version=\\d;\\s*");

    private final ClientRequestContext request;
    private final RequestAddress address;
    private final ClientDialect dialect;

    OutgoingRequest(ClientRequestContext request, ClientDialect dialect) {
        this.dialect = dialect;
        this.request = request;
        this.address = new RequestAddress(request.getUri());
    }

    boolean hasOtherEntity() {
        return request.hasEntity() && form() == null;
    }

    @SuppressWarnings("unchecked")
    private @Nullable MultivaluedMap<String, String> form() {
        Object entity = request.getEntity();
        return entity instanceof Form form
                ? form.asMap()
                : entity instanceof MultivaluedMap<?, ?> map ? (MultivaluedMap<String, String>) map : null;
    }

    boolean has(Source source, BiPredicate<String, String> wanted) {
        List<String> found = new ArrayList<>();
        remove(source, (name, text) -> {
            if (wanted.test(name, text)) {
                found.add(name);
            }
            return false;
        });
        return !found.isEmpty();
    }

    /** Removes values, which are tested by their name and their text. A text in the URI is still encoded. */
    void remove(Source source, BiPredicate<String, String> unwanted) {
        switch (source) {
            case QUERY, MATRIX -> address.remove(source, unwanted);
            case FORM -> remove(form(), (name, value) -> value instanceof String text && unwanted.test(name, text));
            case HEADER ->
                remove(
                        request.getHeaders(),
                        (name, value) -> !isCookie(name) && value instanceof String text && unwanted.test(name, text));
            case COOKIE -> remove(request.getHeaders(), (name, value) -> isCookie(name) && testCookie(value, unwanted));
            default -> {}
        }
    }

    private static boolean isCookie(String header) {
        return HttpHeaders.COOKIE.equalsIgnoreCase(header);
    }

    private static boolean testCookie(Object value, BiPredicate<String, String> test) {
        if (value instanceof Cookie cookie) {
            return test.test(cookie.getName(), Objects.toString(cookie.getValue(), ""));
        }
        String[] pair =
                COOKIE_VERSION.matcher(value.toString()).replaceFirst("").split("=", 2);
        return pair.length == 2 && test.test(pair[0], pair[1]);
    }

    private static <V> void remove(@Nullable MultivaluedMap<String, V> values, BiPredicate<String, Object> unwanted) {
        if (values == null) {
            return;
        }
        for (String name : List.copyOf(values.keySet())) {
            List<V> all = Objects.requireNonNullElse(values.get(name), List.of());
            List<V> kept = all.stream()
                    .filter(value -> value == null || !unwanted.test(name, value))
                    .toList();
            if (kept.size() < all.size()) {
                values.remove(name);
                kept.forEach(value -> values.add(name, value));
            }
        }
    }

    /** Removes the bundles, and gives what they hold. */
    List<SentValue> takeBundles(ValueBundles bundles) {
        address.openPathBundles(bundles);
        List<SentValue> values = new ArrayList<>();
        for (Source source : List.of(Source.QUERY, Source.FORM, Source.HEADER, Source.COOKIE)) {
            remove(source, (name, text) -> {
                boolean isBundle = bundles.isIn(text);
                if (isBundle) {
                    values.addAll(bundles.open(text));
                }
                return isBundle;
            });
        }
        return values;
    }

    /** Adds values, and hands the changes to the client. Those without a source of their own get the given one. */
    void finish(List<SentValue> values, Source unplaced, Supplier<QueryStyle> style) {
        Map<SentValue, List<String>> query = new LinkedHashMap<>();
        for (SentValue value : values) {
            Source source = value.source() != Source.BODY ? value.source() : hasOtherEntity() ? Source.QUERY : unplaced;
            switch (source) {
                case HEADER -> request.getHeaders().add(value.name(), value.text());
                case COOKIE -> request.getHeaders().add(HttpHeaders.COOKIE, cookieOf(value));
                case MATRIX -> address.addMatrix(value);
                case FORM -> addToForm(value);
                default ->
                    query.computeIfAbsent(
                                    new SentValue(source, value.name(), "", value.isMember()), key -> new ArrayList<>())
                            .add(value.text());
            }
        }
        query.forEach((key, texts) -> address.addQuery(
                (key.isMember() || texts.size() == 1 ? QueryStyle.MULTI_PAIRS : style.get()).pairs(key.name(), texts)));
        address.changed().ifPresent(request::setUri);
    }

    @SuppressWarnings("deprecation") // Jakarta EE 9 has no builder.
    private static Cookie cookieOf(SentValue value) {
        return new Cookie(value.name(), value.text());
    }

    private void addToForm(SentValue value) {
        if (hasOtherEntity() || request.getMethod().equals(HttpMethod.GET)) {
            throw new DeclarationException("The form value " + value.name() + " cannot be sent in a GET request, or"
                    + " beside another body. Declare it as a @QueryParam.");
        }
        if (!request.hasEntity()) {
            dialect.addForm(request);
        }
        Objects.requireNonNull(form()).add(value.name(), value.text());
    }
}
