package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Encoded;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a request fills in a resource class or a {@code @BeanParam}: fields, setters, constructor parameters. */
final class MemberScanner {

    private final TypeRef<?> owner;
    private final boolean encoded;
    private final Set<Class<?>> enclosing;

    /** By name, since a record's component is a field, a parameter and a method at once. */
    private final Map<List<Object>, Declaration> found = new LinkedHashMap<>();

    private MemberScanner(TypeRef<?> owner, boolean encoded, Set<Class<?>> enclosing) {
        this.owner = owner;
        this.encoded = encoded;
        this.enclosing = enclosing;
    }

    static List<Declaration> of(TypeRef<?> type, Set<Class<?>> around) {
        Class<?> raw = type.rawType();
        Set<Class<?>> enclosing = new HashSet<>(around);
        if (!enclosing.add(raw)) {
            return List.of();
        }
        MemberScanner scanner = new MemberScanner(type, raw.isAnnotationPresent(Encoded.class), enclosing);
        List<Class<?>> classes =
                Types.hierarchy(raw).stream().filter(each -> !Types.isJdk(each)).toList();
        classes.forEach(scanner::addFields);
        classes.forEach(scanner::addSetters);
        Stream.of(raw.getDeclaredConstructors()).sorted(Types.MEMBER_ORDER).forEach(scanner::addParameters);
        return List.copyOf(scanner.found.values());
    }

    private void addFields(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && isFilled(field)) {
                add(
                        Types.annotate(owner.resolve(field.getAnnotatedType()), List.of(field.getAnnotations())),
                        Declaration.Site.FIELD,
                        field.getName(),
                        type.getName() + "." + field.getName(),
                        field);
            }
        }
    }

    private void addSetters(Class<?> type) {
        for (Method method : Types.methodsInOrder(type)) {
            String name = method.getName();
            if (method.getParameterCount() == 1 && !method.isBridge() && name.length() > 3 && isFilled(method)) {
                add(
                        Types.annotate(typeOf(owner, method.getParameters()[0]), List.of(method.getAnnotations())),
                        Declaration.Site.SETTER,
                        PropertyNames.ofSetter(method),
                        type.getName() + "." + name + "()",
                        null);
            }
        }
    }

    private void addParameters(Constructor<?> constructor) {
        for (int i = 0; i < constructor.getParameterCount(); i++) {
            Parameter parameter = constructor.getParameters()[i];
            if (isFilled(parameter)) {
                add(
                        typeOf(owner, parameter),
                        Declaration.Site.CONSTRUCTOR,
                        PropertyNames.ofParameter(parameter),
                        placeOf(parameter, i, constructor.getName()),
                        null);
            }
        }
    }

    static boolean isFilled(AnnotatedElement element) {
        List<Annotation> annotations = List.of(element.getAnnotations());
        return element.isAnnotationPresent(BeanParam.class)
                || (!annotations.isEmpty()
                        && Slot.of(Types.STRING.withAnnotations(annotations), false)
                                .isNamed());
    }

    private void add(TypeRef<?> type, Declaration.Site site, String name, String place, @Nullable Field field) {
        Slot slot = Slot.of(type, encoded);
        found.putIfAbsent(
                List.of(name, slot.source(), slot.name()), declare(slot, site, name, place, field, enclosing));
    }

    static Declaration declare(
            Slot slot,
            Declaration.Site site,
            String name,
            String place,
            @Nullable Field field,
            Set<Class<?>> enclosing) {
        String written = (slot.isNamed() ? slot.annotationText() + " " : "") + slot.type();
        return new Declaration(
                slot,
                site,
                name,
                place + " (" + written + ")",
                slot.has(BeanParam.class) ? of(slot.type(), enclosing) : List.of(),
                field);
    }

    static TypeRef<?> typeOf(TypeRef<?> owner, Parameter parameter) {
        return Types.annotate(owner.resolve(parameter.getAnnotatedType()), List.of(parameter.getAnnotations()));
    }

    static String placeOf(Parameter parameter, int index, String executable) {
        return executable + "(), parameter " + (parameter.isNamePresent() ? parameter.getName() : index + 1);
    }
}
