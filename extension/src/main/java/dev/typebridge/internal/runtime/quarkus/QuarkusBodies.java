package dev.typebridge.internal.runtime.quarkus;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.DefaultConverters;
import dev.typebridge.internal.json.rest.JsonProviders;
import dev.typebridge.internal.json.rest.Jsonbs;
import dev.typebridge.internal.json.rest.ObjectMappers;
import dev.typebridge.internal.json.rest.ReplacementCache;
import dev.typebridge.internal.runtime.reflect.PrivateFields;
import dev.typebridge.internal.runtime.reflect.Proxies;
import dev.typebridge.internal.runtime.reflect.RuntimeInternals;
import dev.typebridge.internal.type.Invoker;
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
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    static final String COMMON = "org.jboss.resteasy.reactive.common.";
    static final String JSONB_PACKAGE = "org.jboss.resteasy.reactive.server.jsonb";

    private static final List<String> JSON_PACKAGES =
            List.of(JSONB_PACKAGE, "io.quarkus.resteasy.reactive.jackson.runtime.serialisers");

    private final DefaultConverters converters;
    private final ReplacementCache<Object> replacements = new ReplacementCache<>(this::inPlaceOf);
    private final Invoker currentRequest;
    private final Invoker providersOf;
    private final Invoker deploymentOf;
    private final Invoker serialisersOf;
    private final Map<Field, Invoker> instancesByTable;
    private final QuarkusProxies proxies;
    private volatile boolean done;

    QuarkusBodies(DefaultConverters converters, RuntimeInternals internals) {
        this.converters = converters;
        String request = QuarkusAdapter.CORE + "ResteasyReactiveRequestContext";
        this.currentRequest = internals.method(QuarkusAdapter.CORE + "CurrentRequestManager", "get");
        this.providersOf = internals.method(request, "getProviders");
        this.deploymentOf = internals.method(request, "getDeployment");
        this.serialisersOf = internals.method(QuarkusAdapter.CORE + "Deployment", "getSerialisers");
        Class<?> serialisers = internals.type(COMMON + "core.Serialisers");
        this.instancesByTable = Map.of(
                internals.field(serialisers, "readers"), internals.method(COMMON + "model.ResourceReader", "instance"),
                internals.field(serialisers, "writers"), internals.method(COMMON + "model.ResourceWriter", "instance"));
        this.proxies = new QuarkusProxies(internals);
    }

    @Override
    public void filter(ContainerRequestContext request) {
        if (!done) {
            replaceAll();
        }
    }

    private synchronized void replaceAll() {
        if (!done) {
            Object request = currentRequest.invoke(null);
            Providers providers = (Providers) Objects.requireNonNull(providersOf.invoke(request));
            Object serialisers = Objects.requireNonNull(serialisersOf.invoke(deploymentOf.invoke(request)));
            for (Object provider : jsonProviders(serialisers)) {
                PrivateFields.copy(remade(provider.getClass(), providers), provider);
            }
            done = true;
        }
    }

    private Set<Object> jsonProviders(Object serialisers) {
        Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
        instancesByTable.forEach((table, instanceOf) -> {
            Map<?, ?> byType = (Map<?, ?>) Objects.requireNonNull(Invoker.read(table, serialisers));
            for (Object entry : (List<?>) Objects.requireNonNull(byType.get(Object.class))) {
                Object provider = proxies.unwrap(Objects.requireNonNull(instanceOf.invoke(entry)));
                if (JSON_PACKAGES.contains(provider.getClass().getPackageName())) {
                    found.add(provider);
                }
            }
        });
        return found;
    }

    private Object remade(Class<?> type, Providers providers) {
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .max(Comparator.comparing(Constructor::getParameterCount))
                .orElseThrow();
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
        return Objects.requireNonNull(Invoker.of(constructor).invoke(null, arguments.toArray()));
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
        Object original = proxies.unwrap(bean);
        if (JsonProviders.JSONB_PRESENT && original instanceof Jsonb jsonb) {
            return Jsonbs.inPlaceOf(jsonb, converters);
        }
        return JsonProviders.JACKSON_PRESENT && original instanceof ObjectMapper mapper
                ? ObjectMappers.inPlaceOf(mapper, converters)
                : bean;
    }

    /** Passes each call on, and changes the result of one method. */
    private static Object answering(Class<?> contract, Object target, String name, UnaryOperator<Object> change) {
        return Proxies.forward(
                contract,
                () -> target,
                (method, result) -> result != null && method.getName().equals(name) ? change.apply(result) : result);
    }
}
