package dev.typebridge.internal.client;

import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.rest.model.ParamSpec;

/**
 * One value in a request.
 *
 * @param source {@code BODY} for a member of a {@code @Bind} object, which may go into the form or the query
 * @param isMember whether it is part of an object, and so follows the binder's paths rather than the client's style
 */
record SentValue(Source source, String name, String text, boolean isMember) {

    SentValue {
        // Quotes do not help: servers cut a cookie at these wherever they stand.
        if (source == Source.COOKIE && (text.contains(",") || text.contains(";"))) {
            throw new IllegalArgumentException(
                    "a cookie cannot hold a comma or a semicolon. Choose a format or a" + " @Delimiter without them.");
        }
    }

    static SentValue of(ParamSpec spec, String text) {
        return new SentValue(spec.source(), spec.name(), text, false);
    }
}
