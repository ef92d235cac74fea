package dev.typebridge.internal.runtime.quarkus;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.json.rest.Jsonbs;
import dev.typebridge.internal.json.rest.ObjectMappers;
import dev.typebridge.internal.json.rest.ReplacementCache;
import dev.typebridge.internal.runtime.reflect.PrivateFields;
import dev.typebridge.internal.runtime.reflect.Proxies;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Quarkus asks no resolver that a feature registers: its JSON readers and writers are given the {@code Jsonb} or the
 * mapper bean. That bean also serves messaging and the application's own code, and a writer of Typebridge's own would
 * have to be there at build time, before the setting is known. So each reader and writer is made anew with a replacement,
 * before the first request, and the instance that Quarkus holds takes over its state.
 */
@PreMatching
@Priority(1)
public final class QuarkusBodies implements ContainerRequestFilter {

    private static final String SERVER = "org.jboss.resteasy.reactive.server.";
    private static final List<String> JSON_PACKAGES =
            List.of(SERVER + "jsonb", "io.quarkus.resteasy.reactive.jackson.runtime.serialisers");

    private final DefaultConverters converters;
    private final ReplacementCache<Object> replacements = new ReplacementCache<>(this::inPlaceOf);
    private volatile boolean done;

    QuarkusBodies(DefaultConverters converters) {
        this.converters = converters;
    }

    static <T> Optional<T> bean(Class<T> type) {
        Instance<T> bean = CDI.current().select(type);
        return bean.isResolvable() ? Optional.of(type.cast(unproxied(bean.get()))) : Optional.empty();
    }

    @Override
    public void filter(ContainerRequestContext request) {
        if (!done) {
            replaceAll(request);
        }
    }

    private synchronized void replaceAll(ContainerRequestContext request) {
        try {
            if (!done) {
                Object current = call(request, "getServerRequestContext");
                Providers providers = (Providers) call(current, "getProviders");
                for (Object provider : jsonProviders(call(call(current, "getDeployment"), "getSerialisers"))) {
                    PrivateFields.copy(remade(provider.getClass(), providers), provider);
                }
                done = true;
            }
        } catch (ReflectiveOperationException e) {
            throw new DeclarationException(
                    "Typebridge cannot reach the JSON readers of this version of Quarkus. Set"
                            + " typebridge.json.enabled=false, and register TypebridgeJsonb or TypebridgeJackson.",
                    e);
        }
    }

    private static Set<Object> jsonProviders(Object serialisers) throws ReflectiveOperationException {
        Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
        for (String kind : List.of("readers", "writers")) {
            Map<?, ?> byType =
                    (Map<?, ?>) PrivateFields.read(serialisers, kind).orElseThrow(() -> new NoSuchFieldException(kind));
            for (Object entry : (List<?>) Objects.requireNonNull(byType.get(Object.class))) {
                Object provider = unproxied(call(entry, "instance"));
                if (JSON_PACKAGES.contains(provider.getClass().getPackageName())) {
                    found.add(provider);
                }
            }
        }
        return found;
    }

    private Object remade(Class<?> type, Providers providers) throws ReflectiveOperationException {
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .max(Comparator.comparing(Constructor::getParameterCount))
                .orElseThrow(() -> new NoSuchMethodException(type.getName()));
        List<Object> arguments = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters()) {
            TypeRef<?> wanted = TypeRef.of(parameter);
            if (wanted.rawType() == Providers.class) {
                arguments.add(withReplacingResolvers(providers));
            } else if (wanted.rawType() == Instance.class) {
                Instance<?> bean = CDI.current()
                        .select(wanted.typeArgument(Instance.class, 0).rawType());
                arguments.add(answering(Instance.class, bean, "get", replacements::of));
            } else {
                arguments.add(
                        replacements.of(CDI.current().select(wanted.rawType()).get()));
            }
        }
        return constructor.newInstance(arguments.toArray());
    }

    /** One of the Jackson readers does ask the application's resolvers. */
    private Object withReplacingResolvers(Providers providers) {
        return answering(
                Providers.class,
                providers,
                "getContextResolver",
                resolver -> answering(ContextResolver.class, resolver, "getContext", replacements::of));
    }

    private Object inPlaceOf(Object bean) {
        Object original = unproxied(bean);
        if (JsonProviders.JSONB_PRESENT && original instanceof Jsonb jsonb) {
            return Jsonbs.inPlaceOf(jsonb, converters);
        }
        return JsonProviders.JACKSON_PRESENT && original instanceof ObjectMapper mapper
                ? ObjectMappers.inPlaceOf(mapper, converters)
                : bean;
    }

    private static Object unproxied(Object bean) {
        try {
            return call(bean, "arc_contextualInstance");
        } catch (ReflectiveOperationException noProxy) {
            return bean;
        }
    }

    private static Object call(Object receiver, String method) throws ReflectiveOperationException {
        return receiver.getClass().getMethod(method).invoke(receiver);
    }

    /** Passes each call on, and changes the result of one method. */
    private static Object answering(Class<?> contract, Object target, String name, UnaryOperator<Object> change) {
        return Proxies.forward(
                contract,
                () -> target,
                (method, result) -> result != null && method.getName().equals(name) ? change.apply(result) : result);
    }
}
