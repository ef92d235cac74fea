package dev.typebridge.internal.bean;

import dev.typebridge.internal.type.Types;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists the fields and methods that make up a bean's properties, of any visibility, the nearest class first. Nothing
 * is cached, so scan when a plan is made.
 *
 * @param classes the bean's class and supertypes, as far as they are scanned
 */
public record PropertyScan(Class<?> bean, List<Class<?>> classes) {

    public static PropertyScan of(Class<?> bean) {
        return new PropertyScan(bean, Types.hierarchy(bean));
    }

    /** Leaves out what the class inherits. */
    public static PropertyScan declaredBy(Class<?> bean) {
        return new PropertyScan(bean, List.of(bean));
    }

    public PropertyScan without(Predicate<Class<?>> skipped) {
        return new PropertyScan(bean, classes.stream().filter(skipped.negate()).toList());
    }

    /** Narrows the scan to one of its {@link #classes}. */
    public PropertyScan in(Class<?> owner) {
        return new PropertyScan(bean, List.of(owner));
    }

    /** Gives the instance fields that are in the source code. */
    public Stream<PropertyMember> fields() {
        return classes.stream()
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .filter(field -> !field.isSynthetic())
                .map(PropertyMember::of)
                .filter(field -> !field.isStatic());
    }

    /** Gives the instance methods that are in the source code, overridden ones included. */
    public Stream<PropertyMember> methods() {
        return methodsWithStatic().filter(method -> !method.isStatic());
    }

    public Stream<PropertyMember> methodsWithStatic() {
        return classified(
                bean,
                classes.stream()
                        .flatMap(owner -> Types.methodsInOrder(owner).stream())
                        .filter(method -> !method.isSynthetic()));
    }

    /** Gives the instance methods that any caller sees, in no order: bridges too, but none that is overridden. */
    public static Stream<PropertyMember> publicMethods(Class<?> bean) {
        return classified(bean, Stream.of(bean.getMethods())).filter(method -> !method.isStatic());
    }

    private static Stream<PropertyMember> classified(Class<?> bean, Stream<Method> methods) {
        List<String> components = bean.isRecord()
                ? Stream.of(bean.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList()
                : List.of();
        return methods.map(method -> PropertyMember.of(method, components));
    }

    /** Names a property as JavaBeans does, except that the stem {@code XPos} means {@code xPos} if a field is so named. */
    public String propertyFor(String stem) {
        String standard = PropertyMember.decapitalized(stem);
        String lowered = PropertyMember.lowered(stem);
        return standard.equals(lowered)
                        || fields().anyMatch(field -> field.name().equals(lowered))
                ? lowered
                : standard;
    }
}
