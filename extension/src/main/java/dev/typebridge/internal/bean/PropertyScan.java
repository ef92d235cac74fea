package dev.typebridge.internal.bean;

import dev.typebridge.internal.type.Types;
import java.lang.reflect.Modifier;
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

    /** Gives the instance fields that are in the source code. */
    public Stream<PropertyMember> fields() {
        return classes.stream()
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .filter(field -> !field.isSynthetic() && !Modifier.isStatic(field.getModifiers()))
                .map(PropertyMember::of);
    }

    /** Gives the instance methods that are in the source code, overridden ones included. */
    public Stream<PropertyMember> methods() {
        return methodsWithStatic().filter(method -> !method.is(Modifier.STATIC));
    }

    public Stream<PropertyMember> methodsWithStatic() {
        return classes.stream()
                .flatMap(owner -> Types.methodsInOrder(owner).stream())
                .filter(method -> !method.isSynthetic())
                .map(method -> PropertyMember.of(method, bean));
    }

    /** Gives the instance methods that any caller sees, in no order: bridges too, but none that is overridden. */
    public static Stream<PropertyMember> publicMethods(Class<?> bean) {
        return Stream.of(bean.getMethods())
                .map(method -> PropertyMember.of(method, bean))
                .filter(method -> !method.is(Modifier.STATIC));
    }

    /** Names a property as JavaBeans does, except that the stem {@code XPos} means {@code xPos} if a field is so named. */
    public String propertyFor(String stem) {
        return PropertyMember.decapitalized(
                stem, name -> fields().map(PropertyMember::name).anyMatch(name::equals));
    }
}
