package dev.typebridge.internal.cdi;

import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.bind.Binder;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.bootstrap.Bootstrap;
import dev.typebridge.internal.config.SettingPoint;
import dev.typebridge.internal.engine.ViewSource;
import dev.typebridge.internal.message.Problems;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.Decorator;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.inject.spi.PassivationCapable;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.inject.spi.configurator.BeanConfigurator;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The CDI portable extension: it finds converter beans, adds the library's own, and checks the deployment. */
public class TypebridgeExtension implements Extension {

    private static final String ID_PREFIX = "typebridge:";

    private final Discovery discovery = new Discovery();
    private final Queue<ConverterPoint> points = new ConcurrentLinkedQueue<>();
    private final Queue<String> rawPoints = new ConcurrentLinkedQueue<>();
    private final Set<String> uninjected = new ConcurrentSkipListSet<>();
    private final Map<Integer, SettingPoint> settings = new ConcurrentHashMap<>();
    private final AtomicInteger pointNumbers = new AtomicInteger();
    private volatile @Nullable Deployment deployment;

    void findBeans(@Observes ProcessBean<?> event) {
        Bean<?> bean = event.getBean();
        boolean isWrapper =
                bean instanceof Decorator<?> || bean instanceof jakarta.enterprise.inject.spi.Interceptor<?>;
        boolean isOwn = bean instanceof PassivationCapable named
                && String.valueOf(named.getId()).startsWith(ID_PREFIX);
        if (!isWrapper && !isOwn) {
            discovery.addBean(ProcessedBeans.candidateOf(event));
            ProcessedBeans.specializedBy(event).ifPresent(discovery::disable);
            uninjected.addAll(ProcessedBeans.uninjectedSettings(event));
        }
    }

    void findInjectionPoints(@Observes ProcessInjectionPoint<?, ?> event) {
        InjectionPoint point = event.getInjectionPoint();
        if (!ConverterPoint.isOne(point)) {
            return;
        }
        ConverterPoint found = ConverterPoint.of(pointNumbers.incrementAndGet(), point)
                .orElseGet(() -> {
                    rawPoints.add(InjectionPoints.placeOf(point));
                    // The point gets a bean all the same, so that the container lets the full report be written.
                    return ConverterPoint.standIn(pointNumbers.incrementAndGet());
                });
        points.add(found);
        event.configureInjectionPoint().type(found.type()).qualifiers(found.qualifier());
    }

    /** Each point gets a bean of its own, as an Object: its own type may be one that no bean can have. */
    void findSettings(@Observes ProcessInjectionPoint<?, ?> event) {
        InjectionPoints.settingAt(event.getInjectionPoint()).ifPresent(setting -> {
            int number = pointNumbers.incrementAndGet();
            settings.put(number, setting);
            discovery.addSetting(setting);
            event.configureInjectionPoint().type(Object.class).qualifiers(ConverterPoint.qualifier(number));
        });
    }

    void addQualifier(@Observes BeforeBeanDiscovery event) {
        event.addQualifier(ConverterPoint.Numbered.class);
    }

    void addBeans(@Observes AfterBeanDiscovery event, BeanManager manager) {
        Deployment started = new Deployment(discovery, manager, Bootstrap.applicationLoader());
        deployment = started;
        add(event, "services", Dependent.class, started::services, Services.class);
        add(event, "registry", ApplicationScoped.class, () -> started.services().engine(), ConverterRegistry.class);
        add(event, "binder", ApplicationScoped.class, () -> started.services().binder(), Binder.class);
        add(
                event,
                "converters",
                ApplicationScoped.class,
                () -> started.services().converters(),
                ViewSource.class,
                Converters.class);
        for (ConverterPoint point : points) {
            Supplier<Object> converter = () -> started.services()
                    .converters()
                    .converter(point.pair().source(), point.pair().target());
            add(event, "converter." + point.number(), ApplicationScoped.class, converter, point.type())
                    .qualifiers(point.qualifier(), Any.Literal.INSTANCE);
        }
        settings.forEach((number, point) -> add(
                        event, "setting." + number, Dependent.class, () -> started.valueFor(point), Object.class)
                .qualifiers(ConverterPoint.qualifier(number), Any.Literal.INSTANCE));
    }

    /** A normal scope makes the bean lazy, so that converters can inject it, and lets passivating beans hold it. */
    private static BeanConfigurator<Object> add(
            AfterBeanDiscovery event,
            String name,
            Class<? extends Annotation> scope,
            Supplier<Object> instance,
            Type... types) {
        return event.addBean()
                .id(ID_PREFIX + name)
                // OpenWebBeans makes its proxy of this class, whatever the types are.
                .beanClass(TypeRef.of(types[0]).rawType())
                .types(types)
                .addType(Object.class)
                .qualifiers(Default.Literal.INSTANCE, Any.Literal.INSTANCE)
                .scope(scope)
                .createWith(context -> instance.get());
    }

    void check(@Observes AfterDeploymentValidation event) {
        Problems problems = Objects.requireNonNull(deployment).check(points, rawPoints, uninjected);
        // Thrown, since TomEE would not log the text of a problem that is added to the event.
        problems.throwIfAny();
    }

    /** Comes last, and while the beans that a converter's {@code @PreDestroy} uses are still there. */
    void stop(@Observes @Priority(Integer.MAX_VALUE) @BeforeDestroyed(ApplicationScoped.class) Object event) {
        destroy();
    }

    void stopAtTheLatest(@Observes BeforeShutdown event) {
        destroy();
    }

    private void destroy() {
        Deployment running = deployment;
        if (running != null) {
            running.destroy();
        }
    }
}
