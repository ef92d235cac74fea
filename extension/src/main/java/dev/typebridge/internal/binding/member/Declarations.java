package dev.typebridge.internal.binding.member;

import dev.typebridge.bind.NotBound;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The instance fields and methods that an application has declared in a class and its supertypes, the nearest first. */
final class Declarations {

    private final List<Field> fields = new ArrayList<>();
    private final List<Method> methods = new ArrayList<>();

    Declarations(Class<?> type) {
        for (Class<?> owner : Types.hierarchy(type)) {
            if (!ForeignTypes.isPlatform(owner)) {
                Stream.of(owner.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                        .forEach(fields::add);
                Stream.of(owner.getDeclaredMethods())
                        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
                        .sorted(Comparator.comparing(Method::toString))
                        .forEach(methods::add);
            }
        }
    }

    List<Field> fields() {
        return fields;
    }

    /** Gives the names of the public setters and assignable public fields, in the order of the fields. */
    List<String> writableNames() {
        List<String> order = fields.stream().map(Field::getName).toList();
        return Stream.concat(
                        methods.stream().filter(Declarations::isPublicSetter).map(this::nameOf),
                        fields.stream().filter(Declarations::isAssignable).map(Field::getName))
                .distinct()
                .sorted(Comparator.comparingInt(name -> order.contains(name) ? order.indexOf(name) : order.size()))
                .toList();
    }

    /** Follows JavaBeans, where {@code setURL} sets {@code URL}; but {@code setXPos} sets a field {@code xPos}. */
    private String nameOf(Method setter) {
        String name = setter.getName().substring(3);
        String lowered = name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
        boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
        return acronym && fields.stream().noneMatch(field -> field.getName().equals(lowered)) ? name : lowered;
    }

    private static boolean isPublicSetter(Method method) {
        String name = method.getName();
        return Modifier.isPublic(method.getModifiers())
                && method.getParameterCount() == 1
                && name.length() > 3
                && name.startsWith("set")
                // "settle" sets nothing, while "setxPos" does.
                && (!Character.isLowerCase(name.charAt(3))
                        || (name.length() > 4 && Character.isUpperCase(name.charAt(4))));
    }

    static boolean isAssignable(Field field) {
        return Modifier.isPublic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers());
    }

    List<Method> setters(String name) {
        return methods.stream()
                .filter(method -> isPublicSetter(method) && nameOf(method).equals(name))
                .toList();
    }

    List<Method> getters(String name) {
        return methods.stream()
                .filter(method -> method.getParameterCount() == 0 && method.getReturnType() != void.class)
                .filter(method -> isAccessor(method, "get", name) || isAccessor(method, "is", name))
                .toList();
    }

    private static boolean isAccessor(Method method, String verb, String name) {
        return method.getName().startsWith(verb) && method.getName().equalsIgnoreCase(verb + name);
    }

    Optional<Field> field(String name) {
        return fields.stream()
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> resembles(field.getName(), name, "is"))
                        .findFirst());
    }

    /** Errs on the safe side: a mark on anything that is named like the property counts. */
    boolean isWithheld(String name) {
        return fieldsLike(name).anyMatch(Declarations::withholds)
                || methodsLike(name)
                        .anyMatch(method -> withholds(method)
                                || Stream.of(method.getParameters()).anyMatch(Declarations::withholds));
    }

    Stream<Field> fieldsLike(String name) {
        return fields.stream().filter(field -> resembles(field.getName(), name, "is", "m"));
    }

    Stream<Method> methodsLike(String name) {
        return methods.stream().filter(method -> resembles(method.getName(), name, "get", "is", "set"));
    }

    private static boolean resembles(String declared, String name, String... prefixes) {
        String bare = declared.replace("_", "");
        String wanted = name.replace("_", "");
        return bare.equalsIgnoreCase(wanted)
                || Stream.of(prefixes)
                        .filter(prefix -> declared.length() > prefix.length())
                        .filter(prefix -> !Character.isLowerCase(declared.charAt(prefix.length())))
                        .anyMatch(prefix -> bare.equalsIgnoreCase(prefix + wanted));
    }

    static boolean withholds(AnnotatedElement element) {
        return Stream.of(element.getAnnotations()).anyMatch(Declarations::withholds);
    }

    static boolean withholds(Annotation annotation) {
        return annotation instanceof NotBound || ForeignTypes.isInjection(annotation);
    }
}
