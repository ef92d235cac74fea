package dev.typebridge.internal.builtin.convention;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A static method or a constructor that makes a type from one argument.
 *
 * @param parameter its type and annotations, as the made type sees them
 */
record Creator(Executable executable, TypeRef<?> parameter) {

    /** Lists those that a type offers, its static methods first. There are none for a class of the JDK. */
    static List<Creator> of(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (Types.isJdk(raw) || raw.isArray()) {
            return List.of();
        }
        return Stream.<Executable>concat(staticMethods(raw), constructors(raw))
                .filter(executable -> executable.getParameterCount() == 1)
                .filter(executable -> Types.isOffered(executable) || isCanonical(executable))
                .map(executable -> new Creator(executable, parameterOf(executable, type)))
                .filter(creator -> !creator.isNotBound() && !creator.readsTheClock())
                .filter(creator -> !Types.saysNothing(creator.parameter().rawType()))
                .toList();
    }

    private static Stream<Method> staticMethods(Class<?> type) {
        return Stream.<Class<?>>iterate(type, owner -> owner != null && !Types.isJdk(owner), Class::getSuperclass)
                .flatMap(owner -> Types.methodsInOrder(owner).stream())
                .filter(method -> Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> type.isAssignableFrom(method.getReturnType()) || findsOptional(method, type));
    }

    private static boolean findsOptional(Method method, Class<?> type) {
        return method.getName().equals(finderName(type))
                && method.getReturnType() == Optional.class
                && type.isAssignableFrom(TypeRef.of(method.getGenericReturnType())
                        .typeArgument(Optional.class, 0)
                        .rawType());
    }

    private static Stream<Constructor<?>> constructors(Class<?> type) {
        boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        return inner || type.isEnum() || type.isAnonymousClass() || Modifier.isAbstract(type.getModifiers())
                ? Stream.empty()
                : Stream.of(type.getDeclaredConstructors())
                        .filter(constructor -> !constructor.isSynthetic())
                        .sorted(Types.MEMBER_ORDER);
    }

    private static boolean isCanonical(Executable executable) {
        RecordComponent[] components = executable.getDeclaringClass().getRecordComponents();
        return executable instanceof Constructor<?>
                && components != null
                && components.length == 1
                && components[0].getType() == executable.getParameterTypes()[0];
    }

    private static TypeRef<?> parameterOf(Executable executable, TypeRef<?> owner) {
        Parameter parameter = executable.getParameters()[0];
        TypeRef<?> type = Types.annotate(
                owner.resolve(parameter.getAnnotatedType()),
                TypeRef.of(parameter).annotations());
        return isCanonical(executable) ? Types.annotate(componentOf(owner), type.annotations()) : type;
    }

    /** Gives the type of a record's first component. */
    private static TypeRef<?> componentOf(TypeRef<?> record) {
        RecordComponent component = record.rawType().getRecordComponents()[0];
        return Types.annotate(
                record.resolve(component.getAnnotatedType()),
                TypeRef.of(component).annotations());
    }

    /** Taking the type whole would write what no name may write. The annotation is of a package that builds on this one. */
    private boolean isNotBound() {
        return parameter.annotations().stream()
                .anyMatch(annotation -> annotation.annotationType().getName().equals("dev.typebridge.bind.NotBound"));
    }

    /** Given only a zone or a chronology, Joda-Time's types make the present moment. */
    private boolean readsTheClock() {
        String argument = parameter.rawType().getName();
        return executable.getDeclaringClass().getPackageName().equals("org.joda.time")
                && (argument.equals("org.joda.time.DateTimeZone") || argument.equals("org.joda.time.Chronology"));
    }

    static String finderName(Class<?> type) {
        return "find" + type.getSimpleName();
    }

    boolean isConstructor() {
        return executable instanceof Constructor<?>;
    }

    boolean isCanonical() {
        return isCanonical(executable);
    }

    boolean isMethod(String name) {
        return !isConstructor() && executable.getName().equals(name);
    }

    /** Tells whether a REST runtime would call it with a parameter's text. */
    boolean isPublicAndTakesString() {
        return Modifier.isPublic(executable.getModifiers()) && executable.getParameterTypes()[0] == String.class;
    }

    boolean takes(Class<?> type) {
        return Types.boxed(parameter).isAssignableFrom(type);
    }
}
