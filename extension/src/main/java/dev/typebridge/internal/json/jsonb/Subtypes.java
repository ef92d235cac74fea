package dev.typebridge.internal.json.jsonb;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import jakarta.json.JsonObject;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import java.util.stream.Stream;

/** Follows {@code @JsonbTypeInfo}, which JSON-B 2 does not have. */
final class Subtypes {

    private static final boolean KNOWN = Types.isPresent("jakarta.json.bind.annotation.JsonbTypeInfo");

    private Subtypes() {}

    static Stream<TypeRef<?>> of(TypeRef<?> type) {
        JsonbTypeInfo info = KNOWN ? type.rawType().getAnnotation(JsonbTypeInfo.class) : null;
        return info == null ? Stream.empty() : Stream.of(info.value()).map(each -> TypeRef.of(each.type()));
    }

    /** Gives the type that an object says it has. */
    static TypeRef<?> namedBy(JsonObject object, TypeRef<?> declared) {
        JsonbTypeInfo info = KNOWN ? declared.rawType().getAnnotation(JsonbTypeInfo.class) : null;
        if (info != null) {
            for (JsonbSubtype subtype : info.value()) {
                if (subtype.type() != declared.rawType()
                        && subtype.alias().equals(object.getString(info.key(), null))) {
                    return namedBy(object, TypeRef.of(subtype.type()));
                }
            }
        }
        return declared;
    }
}
