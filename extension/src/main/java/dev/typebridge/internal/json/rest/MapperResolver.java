package dev.typebridge.internal.json.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.DeclarationException;
import dev.typebridge.internal.engine.View;
import dev.typebridge.internal.json.jackson.SpellingModule;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Supplies a copy of the mapper that would have been used, with Typebridge's module. The original is not changed. */
@Produces(MediaType.APPLICATION_JSON)
@Priority(1)
public final class MapperResolver implements ContextResolver<ObjectMapper> {

    private final View converters;
    private final Others others;

    /** By the type of the body, since a resolver may make a new mapper each time. */
    private final Map<Class<?>, ObjectMapper> byType = new ConcurrentHashMap<>();

    private final Map<ObjectMapper, ObjectMapper> copies = new ConcurrentHashMap<>();

    @Context
    private Providers providers;

    MapperResolver(View converters, Others others) {
        this.others = others;
        this.converters = converters;
    }

    @Override
    public @Nullable ObjectMapper getContext(@Nullable Class<?> asked) {
        if (others.answerFor(ObjectMapper.class)) {
            return null;
        }
        Class<?> type = asked == null ? Object.class : asked;
        ObjectMapper known = byType.get(type);
        if (known == null) {
            known = others.ask(() ->
                            others.resolved(providers, ObjectMapper.class, type).or(() -> runtimes(type)))
                    .map(original -> copies.computeIfAbsent(original, this::withModule))
                    .orElseGet(() -> withModule(new ObjectMapper().findAndRegisterModules()));
            byType.put(type, known);
        }
        return known;
    }

    /** Each runtime configures its default mapper in its own way, and its provider hands it out. */
    private Optional<ObjectMapper> runtimes(Class<?> type) {
        MediaType json = MediaType.APPLICATION_JSON_TYPE;
        Object provider = others.onServer(providers)
                .map(all -> all.getMessageBodyWriter(type, type, new Annotation[0], json))
                .orElse(null);
        try {
            return Optional.ofNullable(
                    provider == null
                            ? null
                            : (ObjectMapper) provider.getClass()
                                    .getMethod("locateMapper", Class.class, MediaType.class)
                                    .invoke(provider, type, json));
        } catch (ReflectiveOperationException notJacksons) {
            return Optional.empty();
        }
    }

    private ObjectMapper withModule(ObjectMapper original) {
        try {
            return original.copy().registerModule(new SpellingModule(converters));
        } catch (IllegalStateException cannotBeCopied) {
            throw new DeclarationException(
                    original.getClass().getName() + " cannot be copied. Override copy(), or set"
                            + " typebridge.json.enabled=false and register TypebridgeJackson.module(converters).",
                    cannotBeCopied);
        }
    }
}
