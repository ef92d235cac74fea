package dev.typebridge.internal.json.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.internal.engine.DefaultConverters;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Supplies a copy of the mapper that would have been used, with Typebridge's module. The original is not changed. */
@Produces({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
@Priority(1)
public final class MapperResolver implements ContextResolver<ObjectMapper> {

    private final OtherResolvers others;
    private final Supplier<ObjectMapper> standard;
    private final ReplacementCache<ObjectMapper> replacements;

    @Context
    private Providers providers;

    MapperResolver(DefaultConverters converters, Configuration configuration) {
        this(converters, configuration, () -> new ObjectMapper().findAndRegisterModules());
    }

    /** Takes the mapper that is used where no provider hands one out. */
    public MapperResolver(DefaultConverters converters, Configuration configuration, Supplier<ObjectMapper> standard) {
        this.standard = standard;
        this.others = new OtherResolvers(configuration);
        this.replacements = new ReplacementCache<>(original -> ObjectMappers.inPlaceOf(original, converters));
    }

    @Override
    public @Nullable ObjectMapper getContext(@Nullable Class<?> asked) {
        if (others.answerFor(ObjectMapper.class)) {
            return null;
        }
        return replacements.forType(
                asked,
                type -> others.ask(() ->
                        others.resolved(providers, ObjectMapper.class, type).or(() -> runtimes(type))),
                () -> replacements.of(standard.get()));
    }

    /** Each runtime configures its default mapper in its own way, and its provider hands it out. */
    private Optional<ObjectMapper> runtimes(Class<?> type) {
        return others.writerOf(providers, type).map(provider -> {
            try {
                return (ObjectMapper) provider.getClass()
                        .getMethod("locateMapper", Class.class, MediaType.class)
                        .invoke(provider, type, MediaType.APPLICATION_JSON_TYPE);
            } catch (ReflectiveOperationException notJacksons) {
                return null;
            }
        });
    }
}
