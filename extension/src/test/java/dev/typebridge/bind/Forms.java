package dev.typebridge.bind;

import dev.typebridge.Converters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lets tests write their input as a query string, and read errors as short texts. */
public final class Forms {

    public static final Binder BINDER = Binder.of(Converters.defaults());

    private Forms() {}

    /** Splits at {@code &} and {@code =}, and decodes nothing. */
    public static Map<String, List<String>> form(String query) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                values.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
            }
        }
        return values;
    }

    public static <T> T bound(String query, Class<T> type) {
        return BINDER.bind(form(query), type).value();
    }

    public static List<String> errors(String query, Class<?> type) {
        return errors(BINDER.bind(form(query), type));
    }

    /** Gives each error as its path and code. */
    public static List<String> errors(BindingResult<?> result) {
        return result.errors().stream()
                .map(error -> error.path() + ":" + error.code())
                .toList();
    }
}
