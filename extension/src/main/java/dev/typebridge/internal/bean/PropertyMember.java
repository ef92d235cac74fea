package dev.typebridge.internal.bean;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember.MemberRole;
import dev.typebridge.internal.type.Fields;
import dev.typebridge.internal.type.Invoker;
import dev.typebridge.internal.type.Types;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field or a method of a bean.
 *
 * @param role by the widest rule, under which {@code settle(x)} is a setter
 * @param stem a getter's or setter's name without {@code get}, {@code is} or {@code set}; else the whole name
 */
public record PropertyMember(Member member, MemberRole role, String stem) {

    public enum MemberRole {
        FIELD,
        RECORD_ACCESSOR,
        GETTER,
        SETTER,
        OTHER_METHOD
    }

    /** Takes a field or a method. */
    public static PropertyMember of(Member member) {
        return of(member, member.getDeclaringClass());
    }

    static PropertyMember of(Member member, Class<?> bean) {
        String name = member.getName();
        if (!(member instanceof Method method)) {
            return new PropertyMember(member, MemberRole.FIELD, name);
        }
        int parameters = method.getParameterCount();
        if (parameters == 0 && bean.isRecord() && Fields.named(bean, name).isPresent()) {
            return new PropertyMember(method, MemberRole.RECORD_ACCESSOR, name);
        }
        String prefix = parameters == 1 ? "set" : name.startsWith("is") ? "is" : "get";
        if (parameters > 1 || !name.startsWith(prefix) || name.equals(prefix)) {
            return new PropertyMember(method, MemberRole.OTHER_METHOD, name);
        }
        return new PropertyMember(
                method, parameters == 1 ? MemberRole.SETTER : MemberRole.GETTER, name.substring(prefix.length()));
    }

    public String name() {
        return member.getName();
    }

    /** Names the property as JavaBeans does: {@code getName} gets {@code name}, and {@code getURL} gets {@code URL}. */
    public String property() {
        return role == MemberRole.FIELD || role == MemberRole.RECORD_ACCESSOR
                ? stem
                : decapitalized(stem, name -> false);
    }

    static String decapitalized(String stem, Predicate<String> isField) {
        String lowered = Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
        boolean isAcronym = stem.length() > 1 && Character.isUpperCase(stem.charAt(1));
        return isAcronym && !isField.test(lowered) ? stem : lowered;
    }

    /** Tells whether the name is one of the prefixes and then the property, in any letter case. */
    public boolean isNamed(String property, String... prefixes) {
        return Stream.of(prefixes).anyMatch(prefix -> name().equalsIgnoreCase(prefix + property));
    }

    public boolean is(int modifier) {
        return (member.getModifiers() & modifier) != 0;
    }

    /** Gives 0 for a field. */
    public int parameterCount() {
        return member instanceof Method method ? method.getParameterCount() : 0;
    }

    public AccessibleObject element() {
        return (AccessibleObject) member;
    }

    /** Gives the member of the role {@code FIELD}. */
    public Field field() {
        return (Field) member;
    }

    /** Gives the type of a field, or of a method's first parameter, or else of its result. */
    public AnnotatedType annotatedType() {
        if (member instanceof Method method) {
            return parameterCount() == 0 ? method.getAnnotatedReturnType() : method.getAnnotatedParameterTypes()[0];
        }
        return field().getAnnotatedType();
    }

    /** Resolves {@link #annotatedType} in a bean's type, and adds the annotations of the parameter and the member. */
    public TypeRef<?> typeIn(TypeRef<?> bean) {
        TypeRef<?> type = member instanceof Method method && parameterCount() > 0
                ? Types.ofParameter(bean, method.getParameters()[0])
                : bean.resolve(annotatedType());
        return Types.annotate(type, List.of(element().getAnnotations()));
    }

    /** Gives what reads the value from a bean; null if the member has parameters or is closed by a module. */
    public @Nullable Function<Object, @Nullable Object> reader() {
        if (parameterCount() > 0 || !element().trySetAccessible()) {
            return null;
        }
        return member instanceof Field field
                ? owner -> Invoker.read(field, owner)
                : Invoker.of((Method) member)::invoke;
    }
}
