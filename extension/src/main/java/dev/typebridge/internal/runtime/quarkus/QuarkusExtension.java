package dev.typebridge.internal.runtime.quarkus;

import dev.typebridge.Converter;
import dev.typebridge.ConverterRegistry;
import dev.typebridge.Converters;
import dev.typebridge.Converts;
import dev.typebridge.Setting;
import dev.typebridge.bind.Binder;
import dev.typebridge.bind.BindingValidator;
import dev.typebridge.internal.application.Services;
import dev.typebridge.internal.cdi.TypebridgeExtension;
import dev.typebridge.internal.engine.Registrations;
import dev.typebridge.internal.engine.ViewSource;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.build.compatible.spi.BeanInfo;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.DeclarationConfig;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.build.compatible.spi.InjectionPointInfo;
import jakarta.enterprise.inject.build.compatible.spi.MetaAnnotations;
import jakarta.enterprise.inject.build.compatible.spi.MethodConfig;
import jakarta.enterprise.inject.build.compatible.spi.Registration;
import jakarta.enterprise.inject.build.compatible.spi.ScannedClasses;
import jakarta.enterprise.inject.build.compatible.spi.SkipIfPortableExtensionPresent;
import jakarta.enterprise.inject.build.compatible.spi.Synthesis;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanBuilder;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticComponents;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.enterprise.lang.model.AnnotationInfo;
import jakarta.enterprise.lang.model.declarations.ClassInfo;
import jakarta.enterprise.lang.model.declarations.DeclarationInfo;
import jakarta.enterprise.lang.model.declarations.FieldInfo;
import jakarta.enterprise.lang.model.types.Type;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Qualifier;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does the build-time half of {@link TypebridgeExtension}'s work for a container that runs no portable extension, which
 * is Quarkus. The beans are examined when the application starts, by {@link QuarkusBeans}.
 */
@SkipIfPortableExtensionPresent(TypebridgeExtension.class)
public class QuarkusExtension implements BuildCompatibleExtension {

    private static final Set<String> KINDS = Stream.concat(
                    Registrations.KINDS.stream(), Stream.of(BindingValidator.class, ArgumentResolver.class))
            .map(Class::getName)
            .collect(Collectors.toUnmodifiableSet());

    /** Quarkus keeps only the filter that the configuration names, and that is ours, which calls the application's. */
    private static final String DOCUMENT_FILTER = "org.eclipse.microprofile.openapi.OASFilter";

    private final Map<String, Type> injected = new LinkedHashMap<>();
    private final Set<String> injectingClasses = new TreeSet<>();
    private final Set<String> uninjected = new TreeSet<>();
    private int names;

    @jakarta.enterprise.inject.build.compatible.spi.Discovery
    public void discover(ScannedClasses classes, MetaAnnotations annotations) {
        // Quarkus looks for readers only in bean archives, and the jar is none.
        classes.add("dev.typebridge.internal.runtime.quarkus.QuarkusRelay$Reader");
        annotations.addQualifier(QuarkusBeans.ByEngine.class);
    }

    @Enhancement(types = Object.class, withSubtypes = true)
    public void enhance(ClassConfig type) {
        if (isWanted(type.info())) {
            keep(type);
        }
        type.fields().forEach(field -> enhance(field, field.info().type()));
        for (MethodConfig method : Stream.concat(type.methods().stream(), type.constructors().stream())
                .toList()) {
            if (!method.info().isConstructor() && isWanted(method.info().returnType()) && isProducer(method.info())) {
                keep(method);
            }
            method.parameters()
                    .forEach(parameter -> enhance(parameter, parameter.info().type()));
        }
    }

    private void enhance(DeclarationConfig declaration, Type type) {
        DeclarationInfo info = declaration.info();
        if (info.hasAnnotation(Setting.class)) {
            declaration.addAnnotation(QuarkusBeans.ByEngine.class);
        } else if (isProducer(info)) {
            if (isWanted(type)) {
                keep(declaration);
            }
        } else if (classOf(type)
                        .filter(raw -> raw.name().equals(Converter.class.getName()))
                        .isPresent()
                && !info.hasAnnotation(annotation -> isMarked(annotation, Qualifier.class))
                && !info.hasAnnotation(jakarta.decorator.Delegate.class)
                && !info.hasAnnotation(Disposes.class)
                && (!info.isField() || info.hasAnnotation(Inject.class))) {
            declaration.addAnnotation(QuarkusBeans.ByEngine.class);
        }
    }

    private static boolean isProducer(DeclarationInfo declaration) {
        return declaration.hasAnnotation(jakarta.enterprise.inject.Produces.class)
                || declaration.hasAnnotation(annotation ->
                        isMarked(annotation, NormalScope.class) || isMarked(annotation, jakarta.inject.Scope.class));
    }

    private static boolean isMarked(AnnotationInfo annotation, Class<? extends Annotation> mark) {
        try {
            return annotation.declaration().hasAnnotation(mark);
        } catch (RuntimeException notOnTheClassPath) {
            return false;
        }
    }

    private static Optional<ClassInfo> classOf(Type type) {
        Type raw = type.isParameterizedType() ? type.asParameterizedType().genericClass() : type;
        try {
            return raw.isClass() ? Optional.ofNullable(raw.asClass().declaration()) : Optional.empty();
        } catch (RuntimeException notOnTheClassPath) {
            return Optional.empty();
        }
    }

    private static boolean isWanted(Type type) {
        return classOf(type).filter(QuarkusExtension::isWanted).isPresent();
    }

    private static boolean isWanted(ClassInfo type) {
        try {
            return !type.name().startsWith("java.")
                    && (KINDS.contains(type.name())
                            || type.name().equals(DOCUMENT_FILTER)
                            || type.methods().stream().anyMatch(method -> method.hasAnnotation(Converts.class))
                            || Stream.concat(Stream.ofNullable(type.superClass()), type.superInterfaces().stream())
                                    .anyMatch(QuarkusExtension::isWanted));
        } catch (RuntimeException needsAnAbsentLibrary) {
            return false;
        }
    }

    /** Quarkus removes the beans that nothing injects, unless they have a name. */
    private void keep(DeclarationConfig bean) {
        if (!bean.info().hasAnnotation(Named.class)) {
            bean.addAnnotation(NamedLiteral.of(nextName()));
        }
    }

    private String nextName() {
        return "typebridge_" + ++names;
    }

    @Registration(types = Object.class)
    public void findInjectionPoints(BeanInfo bean) {
        for (InjectionPointInfo point : bean.injectionPoints()) {
            if (point.qualifiers().stream()
                    .anyMatch(qualifier -> qualifier.name().equals(QuarkusBeans.ByEngine.class.getName()))) {
                injected.putIfAbsent(point.type().toString(), point.type());
                DeclarationInfo place = point.declaration();
                ClassInfo owner = place.isField()
                        ? place.asField().declaringClass()
                        : place.asParameter().declaringMethod().declaringClass();
                injectingClasses.add(owner.name());
            }
        }
    }

    @Registration(types = Object.class)
    public void findUninjectedSettings(BeanInfo bean) {
        if (bean.isClassBean()) {
            bean.declaringClass().fields().stream()
                    .filter(field -> field.hasAnnotation(Setting.class) && !field.hasAnnotation(Inject.class))
                    .filter(field -> !isSetByConstructor(field))
                    .forEach(field -> uninjected.add(field.declaringClass().name() + "." + field.name()));
        }
    }

    /** A record and Lombok put one annotation on a field and on the constructor's parameter. */
    private static boolean isSetByConstructor(FieldInfo field) {
        return field.declaringClass().constructors().stream()
                .flatMap(constructor -> constructor.parameters().stream())
                .anyMatch(parameter -> parameter.hasAnnotation(Setting.class)
                        && keyOf(parameter).equals(keyOf(field)));
    }

    private static String keyOf(DeclarationInfo setting) {
        return setting.annotation(Setting.class).value().asString();
    }

    @Synthesis
    public void addBeans(SyntheticComponents components) {
        add(components, Services.class, jakarta.inject.Singleton.class)
                .withParam(QuarkusBeans.INJECTING_CLASSES, injectingClasses.toArray(String[]::new))
                .disposeWith(QuarkusBeans.Disposer.class);
        add(components, ConverterRegistry.class, ApplicationScoped.class);
        add(components, Binder.class, ApplicationScoped.class);
        add(components, ViewSource.class, ApplicationScoped.class).type(Converters.class);
        if (!injected.isEmpty()) {
            SyntheticBeanBuilder<Object> converter = components
                    .addBean(Object.class)
                    .qualifier(QuarkusBeans.ByEngine.class)
                    .withParam(QuarkusBeans.TYPE, Object.class)
                    .createWith(QuarkusBeans.class);
            injected.values().forEach(converter::type);
        }
        components
                .addObserver(Startup.class)
                .priority(1)
                .withParam(QuarkusBeans.UNINJECTED, uninjected.toArray(String[]::new))
                .observeWith(QuarkusBeans.Check.class);
    }

    @SuppressWarnings("unchecked")
    private SyntheticBeanBuilder<Object> add(
            SyntheticComponents components, Class<?> type, Class<? extends Annotation> scope) {
        return components
                .addBean((Class<Object>) type)
                .type(type)
                .scope(scope)
                .name(nextName())
                .withParam(QuarkusBeans.TYPE, type)
                .createWith(QuarkusBeans.class);
    }
}
