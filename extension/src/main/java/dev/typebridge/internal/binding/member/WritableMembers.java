package dev.typebridge.internal.binding.member;

import dev.typebridge.bind.NotBound;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyMember.MemberRole;
import dev.typebridge.internal.bean.PropertyScan;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Binding's rules for which members of a class a client may write. They are a security boundary. */
final class WritableMembers {

    private static final Comparator<PropertyMember> BY_SIGNATURE =
            Comparator.comparing(method -> method.member().toString());

    private final PropertyScan scan;
    private final List<PropertyMember> fields;
    private final List<PropertyMember> methods;

    WritableMembers(Class<?> type) {
        this.scan = PropertyScan.of(type).without(ForeignTypes::isPlatform);
        this.fields = scan.fields().toList();
        this.methods = scan.classes().stream()
                .flatMap(owner -> PropertyScan.declaredBy(owner).methods().sorted(BY_SIGNATURE))
                .map(method -> new PropertyMember(method.member(), method.role(), unmangled(method.stem())))
                .toList();
    }

    /** Kotlin appends a hash to the accessors of a property whose type is a value class. */
    private static String unmangled(String name) {
        int hash = name.indexOf('-');
        return hash > 0 ? name.substring(0, hash) : name;
    }

    List<PropertyMember> fields() {
        return fields;
    }

    /** Gives the names of the public setters and assignable public fields, in the order of the fields. */
    List<String> writableNames() {
        List<String> order = fields.stream().map(PropertyMember::name).toList();
        return Stream.concat(
                        methods.stream()
                                .filter(WritableMembers::isPublicSetter)
                                .map(setter -> scan.propertyFor(setter.stem())),
                        fields.stream().filter(WritableMembers::isAssignable).map(PropertyMember::name))
                .distinct()
                .sorted(Comparator.comparingInt(name -> order.contains(name) ? order.indexOf(name) : order.size()))
                .toList();
    }

    /** Gives the names of the fields that are public or have a public getter, whether or not they can be set. */
    List<String> visibleNames() {
        return fields.stream()
                .filter(field -> readers(field.name()).anyMatch(reader -> reader.is(Modifier.PUBLIC)))
                .map(PropertyMember::name)
                .distinct()
                .toList();
    }

    /** Gives the names of the fields and getters that have one of the annotations. */
    Stream<String> namesWith(List<Class<? extends Annotation>> marks) {
        return Stream.concat(fields.stream(), methods.stream().filter(method -> method.role() == MemberRole.GETTER))
                .filter(member -> marks.stream().anyMatch(member.element()::isAnnotationPresent))
                .map(member -> member.role() == MemberRole.FIELD ? member.name() : scan.propertyFor(member.stem()));
    }

    private static boolean isPublicSetter(PropertyMember method) {
        String stem = method.stem();
        return method.is(Modifier.PUBLIC)
                && method.role() == MemberRole.SETTER
                // "settle" sets nothing, while "setxPos" does.
                && (!Character.isLowerCase(stem.charAt(0))
                        || (stem.length() > 1 && Character.isUpperCase(stem.charAt(1))));
    }

    static boolean isAssignable(PropertyMember field) {
        return field.is(Modifier.PUBLIC) && !field.is(Modifier.FINAL);
    }

    List<PropertyMember> setters(String name) {
        return methods.stream()
                .filter(method -> isPublicSetter(method)
                        && scan.propertyFor(method.stem()).equals(name))
                .toList();
    }

    /** Gives a property's getters, and then its field. */
    Stream<PropertyMember> readers(String name) {
        Stream<PropertyMember> getters = methods.stream()
                .filter(method -> method.role() == MemberRole.GETTER
                        && (method.stem().equalsIgnoreCase(name)
                                || (name.startsWith("is") && method.name().equals(name))))
                .filter(getter -> getter.annotatedType().getType() != void.class);
        return Stream.concat(getters, field(name).stream());
    }

    Optional<PropertyMember> field(String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> resembles(field.name(), name, "is"))
                        .findFirst());
    }

    /** Errs on the safe side: a mark on anything that is named like the property counts. */
    boolean isWithheld(String name) {
        return namesakes(name)
                .anyMatch(member -> withholds(member.element())
                        || (member.member() instanceof Method method
                                && Stream.of(method.getParameters()).anyMatch(WritableMembers::withholds)));
    }

    Stream<PropertyMember> namesakes(String name) {
        return Stream.concat(
                fields.stream().filter(field -> resembles(field.name(), name, "is", "m")),
                methods.stream().filter(method -> resembles(unmangled(method.name()), name, "get", "is", "set")));
    }

    static boolean areNamesakes(String one, String other) {
        return resembles(one, other, "is", "m") || resembles(other, one, "is");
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
        return Stream.of(element.getAnnotations()).anyMatch(WritableMembers::withholds);
    }

    static boolean withholds(Annotation annotation) {
        return annotation instanceof NotBound || ForeignTypes.isInjection(annotation);
    }
}
