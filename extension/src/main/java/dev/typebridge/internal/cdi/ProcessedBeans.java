package dev.typebridge.internal.cdi;

import dev.typebridge.Setting;
import dev.typebridge.internal.cdi.Candidate.Kind;
import dev.typebridge.internal.cdi.Candidate.Rank;
import dev.typebridge.internal.engine.ConverterOrigin;
import io.leangen.geantyref.GenericTypeReflector;
import jakarta.enterprise.inject.Specializes;
import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.AnnotatedField;
import jakarta.enterprise.inject.spi.AnnotatedMember;
import jakarta.enterprise.inject.spi.AnnotatedType;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.Prioritized;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessSessionBean;
import jakarta.inject.Inject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Describes the beans that a container announces to a portable extension. */
final class ProcessedBeans {

    private ProcessedBeans() {}

    static Candidate candidateOf(ProcessBean<?> event) {
        Bean<?> bean = event.getBean();
        Annotated annotated = event.getAnnotated();
        boolean specializes = specializedBy(event).isPresent();
        if (annotated instanceof AnnotatedMember<?> producer) {
            Member member = producer.getJavaMember();
            Annotated declaring = producer.getDeclaringType();
            return new Candidate(
                    bean,
                    GenericTypeReflector.erase(producer.getBaseType()),
                    nameOf(bean.getBeanClass(), member),
                    priorityOf(producer).orElse(priorityOf(declaring).orElse(ConverterOrigin.DEFAULT_PRIORITY)),
                    Rank.of(bean.isAlternative()
                            || StereotypeAnnotations.declareAlternative(declaring.getAnnotations())),
                    specializes,
                    Kind.PRODUCED);
        }
        Class<?> type = bean.getBeanClass();
        // Another extension's synthetic bean has no annotated form.
        OptionalInt priority = annotated != null ? priorityOf(annotated) : OptionalInt.empty();
        return new Candidate(
                bean,
                annotated != null ? type : Object.class,
                type.getName(),
                priority.orElse(bean instanceof Prioritized own ? own.getPriority() : ConverterOrigin.DEFAULT_PRIORITY),
                Rank.of(bean.isAlternative()),
                specializes,
                event instanceof ProcessSessionBean<?> ? Kind.SESSION : Kind.MANAGED);
    }

    /** Names the class or producer that a bean specializes. Weld announces that one too, although it is disabled. */
    static Optional<String> specializedBy(ProcessBean<?> event) {
        Annotated annotated = event.getAnnotated();
        if (annotated == null || !annotated.isAnnotationPresent(Specializes.class)) {
            return Optional.empty();
        }
        Class<?> parent = event.getBean().getBeanClass().getSuperclass();
        return Optional.of(
                annotated instanceof AnnotatedMember<?> producer
                        ? nameOf(parent, producer.getJavaMember())
                        : parent.getName());
    }

    /** Names the fields of a bean that ask for a setting and lack {@code @Inject}. */
    static List<String> uninjectedSettings(ProcessBean<?> event) {
        List<String> places = new ArrayList<>(0);
        if (event.getAnnotated() instanceof AnnotatedType<?> type) {
            for (AnnotatedField<?> field : type.getFields()) {
                if (field.isAnnotationPresent(Setting.class)
                        && !field.isAnnotationPresent(Inject.class)
                        && !isSetByConstructor(field)) {
                    places.add(field.getJavaMember().getDeclaringClass().getName() + "."
                            + field.getJavaMember().getName());
                }
            }
        }
        return places;
    }

    /** A record and Lombok put one annotation on a field and on the constructor's parameter. */
    private static boolean isSetByConstructor(AnnotatedField<?> field) {
        Setting setting = field.getAnnotation(Setting.class);
        return Stream.of(field.getJavaMember().getDeclaringClass().getDeclaredConstructors())
                .flatMap(constructor -> Stream.of(constructor.getParameters()))
                .flatMap(parameter -> Stream.ofNullable(parameter.getAnnotation(Setting.class)))
                .anyMatch(other -> other.value().equals(setting.value()));
    }

    private static String nameOf(Class<?> owner, Member producer) {
        return owner.getName() + "." + producer.getName() + (producer instanceof Method ? "()" : "");
    }

    private static OptionalInt priorityOf(Annotated annotated) {
        return StereotypeAnnotations.priorityIn(annotated.getAnnotations());
    }
}
