package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.json.BodyReason;
import dev.typebridge.internal.type.Types;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import java.lang.reflect.Modifier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows {@code @JsonbTypeInfo}, which JSON-B 2 does not have. */
final class Subtypes {

    private static final boolean KNOWN = Types.isPresent("jakarta.json.bind.annotation.JsonbTypeInfo");

    private Subtypes() {}

    static Stream<TypeRef<?>> of(TypeRef<?> type) {
        JsonbTypeInfo info = KNOWN ? type.rawType().getAnnotation(JsonbTypeInfo.class) : null;
        return info == null ? Stream.empty() : Stream.of(info.value()).map(each -> TypeRef.of(each.type()));
    }

    /** Gives the type that an object says it has, and refuses an object that names none that can be made. */
    static TypeRef<?> namedBy(Node.Members object, TypeRef<?> declared) {
        JsonbTypeInfo info = KNOWN ? declared.rawType().getAnnotation(JsonbTypeInfo.class) : null;
        if (info == null) {
            return declared;
        }
        Node alias = object.get(info.key());
        for (JsonbSubtype subtype : info.value()) {
            if (alias instanceof Node.Text name && subtype.alias().equals(name.text())) {
                return subtype.type() == declared.rawType() ? declared : namedBy(object, TypeRef.of(subtype.type()));
            }
        }
        if (alias == null && !Modifier.isAbstract(declared.rawType().getModifiers())) {
            return declared;
        }
        throw BodyReason.NO_SUCH_KIND.refuse(
                info.key(), Stream.of(info.value()).map(JsonbSubtype::alias).collect(Collectors.joining(", ")));
    }
}
