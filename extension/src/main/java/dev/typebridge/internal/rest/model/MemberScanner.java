package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.type.Types;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Encoded;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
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
    private final Map<List<Object>, ParamDeclaration> found = new LinkedHashMap<>();

    private MemberScanner(TypeRef<?> owner, boolean encoded, Set<Class<?>> enclosing) {
        this.owner = owner;
        this.encoded = encoded;
        this.enclosing = enclosing;
    }

    static List<ParamDeclaration> of(TypeRef<?> type, Set<Class<?>> around) {
        Class<?> raw = type.rawType();
        Set<Class<?>> enclosing = new HashSet<>(around);
        if (!enclosing.add(raw)) {
            return List.of();
        }
        MemberScanner scanner = new MemberScanner(type, raw.isAnnotationPresent(Encoded.class), enclosing);
        PropertyScan scan = PropertyScan.of(raw).without(Types::isJdk);
        scan.fields().filter(field -> isFilled(field.element())).forEach(scanner::addField);
        scan.methodsWithStatic()
                .filter(method ->
                        method.parameterCount() == 1 && method.name().length() > 3 && isFilled(method.element()))
                .forEach(scanner::addSetter);
        Stream.of(raw.getDeclaredConstructors()).sorted(Types.MEMBER_ORDER).forEach(scanner::addParameters);
        return List.copyOf(scanner.found.values());
    }

    private void addField(PropertyMember field) {
        String place = field.member().getDeclaringClass().getName() + "." + field.name();
        add(field.typeIn(owner), ParamDeclaration.Site.FIELD, field.name(), place, field.field());
    }

    /** The annotation makes it a setter, so its first three letters count as "set" whatever they are. */
    private void addSetter(PropertyMember setter) {
        Class<?> type = setter.member().getDeclaringClass();
        String name = PropertyScan.declaredBy(type).propertyFor(setter.name().substring(3));
        add(
                setter.typeIn(owner),
                ParamDeclaration.Site.SETTER,
                name,
                type.getName() + "." + setter.name() + "()",
                null);
    }

    private void addParameters(Constructor<?> constructor) {
        for (int i = 0; i < constructor.getParameterCount(); i++) {
            Parameter parameter = constructor.getParameters()[i];
            if (isFilled(parameter)) {
                add(
                        Types.ofParameter(owner, parameter),
                        ParamDeclaration.Site.CONSTRUCTOR,
                        propertyOf(parameter),
                        placeOf(parameter, i, constructor.getName()),
                        null);
            }
        }
    }

    /**
     * Finds the property that a constructor's parameter fills, since a violation names only that. Without
     * {@code -parameters}, it is the field that has the request's name, or else the only one that can be.
     */
    private String propertyOf(Parameter parameter) {
        if (parameter.isNamePresent()) {
            return parameter.getName();
        }
        List<String> fields = PropertyScan.declaredBy(owner.rawType())
                .fields()
                .map(PropertyMember::field)
                .filter(field -> field.getGenericType().equals(parameter.getParameterizedType()) && !isFilled(field))
                .map(Field::getName)
                .toList();
        long rivals = Stream.of(parameter.getDeclaringExecutable().getParameterTypes())
                .filter(parameter.getType()::equals)
                .count();
        String sent = ParamSpec.of(TypeRef.of(parameter), false)
                .name()
                .replace("_", "")
                .replace("-", "");
        return fields.stream()
                .filter(sent::equalsIgnoreCase)
                .findFirst()
                .orElse(fields.size() == 1 && rivals == 1 ? fields.get(0) : parameter.getName());
    }

    private static boolean isFilled(AnnotatedElement element) {
        List<Annotation> annotations = List.of(element.getAnnotations());
        return element.isAnnotationPresent(BeanParam.class)
                || (!annotations.isEmpty()
                        && ParamSpec.of(Types.STRING.withAnnotations(annotations), false)
                                .isNamed());
    }

    private void add(TypeRef<?> type, ParamDeclaration.Site site, String name, String place, @Nullable Field field) {
        ParamSpec spec = ParamSpec.of(type, encoded);
        found.putIfAbsent(
                List.of(name, spec.source(), spec.name()), declare(spec, site, name, place, field, enclosing));
    }

    static ParamDeclaration declare(
            ParamSpec spec,
            ParamDeclaration.Site site,
            String name,
            String place,
            @Nullable Field field,
            Set<Class<?>> enclosing) {
        String written = (spec.isNamed() ? spec.annotationText() + " " : "") + spec.type();
        return new ParamDeclaration(
                spec,
                site,
                name,
                place + " (" + written + ")",
                spec.has(BeanParam.class) ? of(spec.type(), enclosing) : List.of(),
                field);
    }

    static String placeOf(Parameter parameter, int index, String executable) {
        return executable + "(), parameter " + (parameter.isNamePresent() ? parameter.getName() : index + 1);
    }
}
