package dev.typebridge.internal.openapi;

import dev.typebridge.internal.type.Types;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Names Typebridge's filter as the application's. MicroProfile OpenAPI has room for one filter and no other way to add
 * one, so this source outranks all others, and the {@link DocumentFilter} calls the filter that they name.
 */
public final class FilterSetting implements ConfigSource {

    private static final String KEY = "mp.openapi.filter";

    /** As text, since that class loads only with the OpenAPI API. */
    private static final String FILTER = "dev.typebridge.internal.openapi.DocumentFilter";

    private static final ThreadLocal<Boolean> HIDDEN = new ThreadLocal<>();

    private final Map<String, String> values =
            Types.isPresent("org.eclipse.microprofile.openapi.OASFilter") && DocumentHost.KNOWN.runsConfiguredFilter()
                    ? Map.of(KEY, FILTER)
                    : Map.of();

    /** Gives the filter that the configuration names without this source. */
    static Optional<String> applicationsOwn(Config config) {
        HIDDEN.set(true);
        try {
            // A configuration that caches still answers with ours.
            return config.getOptionalValue(KEY, String.class)
                    .flatMap(name -> name.equals(FILTER) ? inSources(config) : Optional.of(name))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty() && !name.equals(FILTER));
        } finally {
            HIDDEN.remove();
        }
    }

    private static Optional<String> inSources(Config config) {
        return StreamSupport.stream(config.getConfigSources().spliterator(), false)
                .map(source -> source.getValue(KEY))
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    public @Nullable String getValue(String key) {
        return KEY.equals(key) && HIDDEN.get() == null ? values.get(key) : null;
    }

    @Override
    public Set<String> getPropertyNames() {
        return values.keySet();
    }

    @Override
    public int getOrdinal() {
        return 1_000_000;
    }

    @Override
    public String getName() {
        return "Typebridge";
    }
}
