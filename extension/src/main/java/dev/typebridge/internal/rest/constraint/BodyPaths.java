package dev.typebridge.internal.rest.constraint;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyMember.MemberRole;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.binding.member.ForeignTypes;
import dev.typebridge.internal.message.PathWriter;
import dev.typebridge.internal.type.Types;
import dev.typebridge.internal.validation.ViolationPath;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Spells a property path as a JSON body has it, with the names that JSON-B's or Jackson's annotations give. */
final class BodyPaths {

    private static final Set<String> RENAMING =
            Set.of("jakarta.json.bind.annotation.JsonbProperty", "com.fasterxml.jackson.annotation.JsonProperty");
    private static final Set<String> CREATORS =
            Set.of("jakarta.json.bind.annotation.JsonbCreator", "com.fasterxml.jackson.annotation.JsonCreator");
    private static final TypeRef<?> UNKNOWN = TypeRef.of(Object.class);

    private BodyPaths() {}

    static String of(TypeRef<?> root, ViolationPath violation) {
        String path = "";
        TypeRef<?> type = root;
        for (ViolationPath.Hop hop : violation.hops()) {
            if (hop instanceof ViolationPath.Element element) {
                path = PathWriter.position(path, Objects.requireNonNullElse(element.position(), ""));
                type = elementOf(type);
            } else if (hop instanceof ViolationPath.Named named) {
                TypeRef<?> owner = type.rawType() == Optional.class ? type.typeArgument(Optional.class, 0) : type;
                List<PropertyMember> members = membersNamed(owner.rawType(), named.name());
                Optional<String> renamed = creatorsName(owner.rawType(), named.name())
                        .or(() -> jsonName(members.stream().map(PropertyMember::element)));
                path = PathWriter.member(path, renamed.orElse(named.name()));
                type = members.stream()
                        .filter(member -> member.role() == MemberRole.FIELD)
                        .findFirst()
                        .<TypeRef<?>>map(field -> owner.resolve(field.annotatedType()))
                        .orElse(UNKNOWN);
            }
        }
        return path;
    }

    private static TypeRef<?> elementOf(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        if (Map.class.isAssignableFrom(raw)) {
            return type.typeArgument(Map.class, 1);
        }
        if (Iterable.class.isAssignableFrom(raw)) {
            return type.typeArgument(Iterable.class, 0);
        }
        return raw.isArray() ? type.componentType() : UNKNOWN;
    }

    /** The setter comes first, since its annotation decides what a body must say. */
    private static List<PropertyMember> membersNamed(Class<?> type, String property) {
        List<PropertyMember> members = new ArrayList<>();
        for (Class<?> owner : Types.hierarchy(type)) {
            PropertyScan scan = PropertyScan.declaredBy(owner);
            List<PropertyMember> methods = scan.methods().toList();
            methods.stream().filter(each -> each.isNamed(property, "set")).forEach(members::add);
            scan.fields().filter(each -> each.name().equals(property)).forEach(members::add);
            methods.stream()
                    .filter(each -> each.isNamed(property, "", "get", "is"))
                    .forEach(members::add);
        }
        return members;
    }

    /** A creator reads a property before any setter, so the name of its parameter is the one that a body must say. */
    private static Optional<String> creatorsName(Class<?> type, String property) {
        return Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(creator -> Stream.of(creator.getAnnotations())
                        .anyMatch(
                                each -> CREATORS.contains(each.annotationType().getName())))
                .flatMap(creator -> parameterFor(creator, property).stream())
                .flatMap(parameter -> jsonName(Stream.of(parameter)).stream())
                .findFirst();
    }

    /** A class may be compiled without the names of parameters. Then a like name or a type of its own must tell. */
    private static Optional<Parameter> parameterFor(Executable creator, String property) {
        List<Parameter> parameters = List.of(creator.getParameters());
        List<Field> fields = PropertyScan.of(creator.getDeclaringClass())
                .fields()
                .map(PropertyMember::field)
                .toList();
        return sole(parameters, each -> each.isNamePresent() && each.getName().equals(property))
                .or(() -> sole(
                        parameters,
                        each -> jsonName(Stream.of(each))
                                .filter(name -> name.replaceAll("[-_ ]", "").equalsIgnoreCase(property))
                                .isPresent()))
                .or(() -> sole(fields, field -> field.getName().equals(property))
                        .map(Field::getGenericType)
                        .filter(type -> sole(
                                        fields, field -> field.getGenericType().equals(type))
                                .isPresent())
                        .flatMap(type -> sole(
                                parameters, each -> each.getParameterizedType().equals(type))));
    }

    private static <T> Optional<T> sole(List<T> all, Predicate<T> fits) {
        List<T> found = all.stream().filter(fits).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Optional<String> jsonName(Stream<? extends AnnotatedElement> members) {
        return members.flatMap(member -> Stream.of(member.getAnnotations()))
                .filter(annotation ->
                        RENAMING.contains(annotation.annotationType().getName()))
                .map(annotation -> (String) ForeignTypes.valueOf(annotation))
                .filter(name -> !name.isEmpty())
                .findFirst();
    }
}
