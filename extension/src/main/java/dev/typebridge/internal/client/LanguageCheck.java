package dev.typebridge.internal.client;

import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.rest.model.ParamSpec;
import dev.typebridge.internal.rest.request.AcceptLanguage;
import jakarta.annotation.Priority;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Refuses a call whose {@code Accept-Language} would make a server read a formatted parameter as another value. Printing
 * in that language instead would mislead a server that ignores the header, so only the developer can choose. It runs
 * last, since the application's own filters may add the header.
 */
@Priority(1_000_000)
public final class LanguageCheck implements ClientRequestFilter {

    private final ClientContext parts;
    private final ClientParamOwners claims;
    private final DefaultConverters converters;
    private final Map<ParamSpec, List<TypeRef<?>>> leaves = new ConcurrentHashMap<>();

    LanguageCheck(ClientContext parts, ClientParamOwners claims, DefaultConverters converters) {
        this.parts = parts;
        this.claims = claims;
        this.converters = converters;
    }

    @Override
    public void filter(ClientRequestContext request) {
        String header = request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE);
        if (header == null) {
            return;
        }
        Locale asked = AcceptLanguage.of(Map.of(HttpHeaders.ACCEPT_LANGUAGE, List.of(header)), converters)
                .locale();
        if (!asked.equals(converters.locale())) {
            parts.operationOf(request).arguments().stream()
                    .filter(argument -> claims.printerOf(argument.spec()).isPresent())
                    .forEach(argument -> check(argument, asked));
        }
    }

    private void check(ClientArgument argument, Locale asked) {
        for (TypeRef<?> leaf : leaves.computeIfAbsent(argument.spec(), parts.printers()::leavesOf)) {
            LocaleMisreading.of(leaf, converters, asked).ifPresent(example -> {
                throw new DeclarationException(argument.declaration().place() + " is printed in the locale "
                        + converters.locale().toLanguageTag()
                        + ", but the call's Accept-Language has a server read it in "
                        + asked.toLanguageTag() + ", where " + example.text() + " is " + example.read() + " and not "
                        + example.meant() + ". Give the format annotation a locale, at both ends.");
            });
        }
    }
}
