package dev.typebridge.internal.cdi;

import dev.typebridge.TypeRef;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.binding.TypedValidator;
import dev.typebridge.internal.bootstrap.EngineBuilder;
import dev.typebridge.internal.config.ConfiguredSettings;
import dev.typebridge.internal.config.SettingPoint;
import dev.typebridge.internal.engine.ChainStep;
import dev.typebridge.internal.engine.Engine;
import dev.typebridge.internal.engine.Registration;
import dev.typebridge.internal.jpa.EntityLookups;
import dev.typebridge.internal.message.Problems;
import dev.typebridge.internal.rest.input.ResolverClaims;
import dev.typebridge.internal.rest.model.ResourceIndex;
import dev.typebridge.internal.type.Types;
import dev.typebridge.internal.validation.Constraints;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Collects the beans and classes that the library has a use for, and assembles the application's services. */
public final class Discovery {

    static final boolean REST_PRESENT = Types.isPresent("jakarta.ws.rs.Path");
    private static final boolean JPA_PRESENT = Types.isPresent("jakarta.persistence.EntityManager");

    // Containers may fire their events on several threads.
    private final Queue<Candidate> candidates = new ConcurrentLinkedQueue<>();
    private final Queue<Class<?>> resources = new ConcurrentLinkedQueue<>();
    private final Set<Class<?>> sessionBeans = ConcurrentHashMap.newKeySet();
    private final Queue<Bean<?>> entityManagers = new ConcurrentLinkedQueue<>();
    private final Set<String> disabled = ConcurrentHashMap.newKeySet();
    private final Queue<SettingPoint> settings = new ConcurrentLinkedQueue<>();
    private volatile List<Registration> converters = List.of();

    public void addSetting(SettingPoint point) {
        settings.add(point);
    }

    List<SettingPoint> settings() {
        return settings.stream()
                .sorted(Comparator.comparing(SettingPoint::place))
                .toList();
    }

    /** Leaves out the candidate of this name, with the producers that it declares. */
    void disable(String name) {
        disabled.add(name);
    }

    public void addBean(Candidate candidate) {
        if (REST_PRESENT && candidate.kind() != Candidate.Kind.PRODUCED && ResourceIndex.isRoot(candidate.type())) {
            resources.add(candidate.type());
        }
        if (REST_PRESENT && candidate.kind() == Candidate.Kind.SESSION) {
            sessionBeans.add(candidate.type());
        }
        if (JPA_PRESENT && EntityLookups.isManager(candidate.bean())) {
            entityManagers.add(candidate.bean());
        }
        if (ConverterBeans.isConverter(candidate)
                || candidate.typeAs(BindingValidator.class).isPresent()
                || candidate.typeAs(ArgumentResolver.class).isPresent()) {
            candidates.add(candidate);
        }
    }

    /** Creates none of the application's beans, since the container may still be starting. */
    Services assemble(ClassLoader loader, BeanManager manager, BeanReferences references, Problems problems) {
        BeanSelection selection = new BeanSelection(
                candidates.stream()
                        .filter(candidate -> !disabled.contains(candidate.name())
                                && !disabled.contains(
                                        candidate.bean().getBeanClass().getName()))
                        .toList(),
                manager);
        converters = ConverterBeans.of(selection, references, problems);
        EngineBuilder builder = builder(loader, converters);
        if (JPA_PRESENT) {
            builder.with(all -> all.add(EntityLookups.registration(manager, entityManagers, loader)));
        }
        List<Supplier<Object>> resolvers = resolversOf(selection, references);
        if (!resolvers.isEmpty()) {
            builder.withResolvedMembers(new ResolverClaims(resolvers));
        }
        Engine engine = builder.build(problems);
        return new Services(
                engine,
                new Constraints(() -> InjectedValidators.find(manager)),
                new Services.Discovered(
                        rulesOf(selection, references, problems),
                        resolvers,
                        resources.stream()
                                .distinct()
                                .sorted(Comparator.comparing(Class::getName))
                                .toList(),
                        List.copyOf(sessionBeans),
                        references::normalScoped));
    }

    /** Builds a second engine from what {@link #assemble} found, whose problems the first has reported. */
    Engine engineWithoutFactories(ClassLoader loader) {
        List<Registration> forKnownTypes = converters.stream()
                .filter(registration -> registration instanceof Registration.Link link
                        && (link.step() != ChainStep.GENERIC || link.declared() != null))
                .toList();
        return builder(loader, forKnownTypes).build(new Problems());
    }

    private static EngineBuilder builder(ClassLoader loader, List<Registration> beans) {
        return new EngineBuilder(ConfiguredSettings.of(loader), loader)
                .with(all -> beans.forEach(all::add))
                .with(all -> ConfiguredSettings.converters(loader).forEach(all::add));
    }

    private static List<Supplier<Object>> resolversOf(BeanSelection selection, BeanReferences references) {
        return selection.candidates().stream()
                .filter(candidate -> candidate.typeAs(ArgumentResolver.class).isPresent())
                .sorted(Comparator.comparingInt(candidate -> selection.priorityAs(candidate, ArgumentResolver.class)))
                .map(candidate -> references.inAnyContext(candidate, ArgumentResolver.class))
                .toList();
    }

    private static List<TypedValidator> rulesOf(BeanSelection selection, BeanReferences references, Problems problems) {
        return selection.candidates().stream()
                .flatMap(candidate -> candidate
                        .typeAs(BindingValidator.class)
                        .filter(type -> !selection.isOverridden(candidate, BindingValidator.class))
                        .flatMap(type -> ruleOf(candidate, type, references, problems))
                        .stream())
                .toList();
    }

    private static Optional<TypedValidator> ruleOf(
            Candidate candidate, Type type, BeanReferences references, Problems problems) {
        if (!(type instanceof ParameterizedType) || !Types.isConcrete(type)) {
            problems.add(
                    candidate.name(),
                    "is a raw BindingValidator, so the type that it validates is unknown. Declare it, as in"
                            + " BindingValidator<Signup>.");
            return Optional.empty();
        }
        Supplier<Object> instance = references.to(candidate, type);
        Class<?> validated =
                TypeRef.of(type).typeArgument(BindingValidator.class, 0).rawType();
        return Optional.of(new TypedValidator(validated, () -> (BindingValidator<?>) instance.get()));
    }
}
