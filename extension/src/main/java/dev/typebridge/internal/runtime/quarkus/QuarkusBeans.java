package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.bind.Binder;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.bootstrap.Bootstrap;
import dev.typebridge.internal.cdi.ConverterPoint;
import dev.typebridge.internal.cdi.Deployment;
import dev.typebridge.internal.cdi.Discovery;
import dev.typebridge.internal.cdi.InjectionPoints;
import dev.typebridge.internal.config.SettingPoint;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.engine.ViewSource;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.build.compatible.spi.Parameters;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanCreator;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanDisposer;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticObserver;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.EventContext;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;

/** Creates the beans that {@link QuarkusExtension} has declared. */
public class QuarkusBeans implements SyntheticBeanCreator<Object> {

    static final String TYPE = "type";
    static final String INJECTING_CLASSES = "classes";
    static final String UNINJECTED = "uninjected";

    /** Ties an injection point of a {@code Converter<S, T>} or a setting to the library rather than to an application's bean. */
    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    public @interface ByEngine {}

    @Override
    public Object create(Instance<Object> lookup, Parameters parameters) {
        Class<?> type = parameters.get(TYPE, Class.class);
        if (type == Services.class) {
            return assemble(CDI.current().getBeanManager(), parameters.get(INJECTING_CLASSES, String[].class));
        }
        Services services = lookup.select(Services.class).get();
        if (type == Object.class) {
            InjectionPoint point = lookup.select(InjectionPoint.class).get();
            Optional<SettingPoint> setting = InjectionPoints.settingAt(point);
            if (setting.isPresent()) {
                return shared(services, Deployment.class).valueFor(setting.get());
            }
            TypePair pair = ConverterPoint.of(0, point).orElseThrow().pair();
            return services.converters().converter(pair.source(), pair.target());
        }
        return type == Binder.class
                ? services.binder()
                : type == ViewSource.class ? services.converters() : services.engine();
    }

    private static Services assemble(BeanManager manager, String[] injectingClasses) {
        ClassLoader loader = Bootstrap.applicationLoader();
        QuarkusInjectionPoints points = new QuarkusInjectionPoints(injectingClasses, loader);
        Discovery discovery = new Discovery();
        manager.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .flatMap(bean -> QuarkusCandidates.of(bean).stream())
                .forEach(discovery::addBean);
        points.settings.forEach(discovery::addSetting);
        Deployment deployment = new Deployment(discovery, manager, loader);
        Services services = deployment.services();
        services.shared(Deployment.class, () -> deployment);
        services.shared(QuarkusInjectionPoints.class, () -> points);
        return services;
    }

    private static <T> T shared(Services services, Class<T> type) {
        return services.shared(type, () -> {
            throw new IllegalStateException("These services are not from a container");
        });
    }

    /** Checks the application. That may create converters which inject the services, so it waits until they exist. */
    public static class Check implements SyntheticObserver<Startup> {
        @Override
        public void observe(EventContext<Startup> event, Parameters parameters) {
            Services services = CDI.current().select(Services.class).get();
            shared(services, Deployment.class)
                    .check(
                            shared(services, QuarkusInjectionPoints.class).converters,
                            List.of(),
                            List.of(parameters.get(UNINJECTED, String[].class)))
                    .throwIfAny();
        }
    }

    public static class Disposer implements SyntheticBeanDisposer<Object> {
        @Override
        public void dispose(Object services, Instance<Object> lookup, Parameters parameters) {
            shared((Services) services, Deployment.class).destroy();
        }
    }
}
