package dev.typebridge.internal.json.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import dev.typebridge.DeclarationException;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.bean.PropertyMember;
import dev.typebridge.internal.bean.PropertyScan;
import dev.typebridge.internal.codec.StringCodec;
import dev.typebridge.internal.codec.StringCodecs;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the format annotations on a property. It is asked after Jackson's own introspector. */
@SuppressWarnings("serial") // Converters are not serializable.
final class FormatIntrospector extends NopAnnotationIntrospector {

    private final StringCodecs spellings;

    FormatIntrospector(StringCodecs spellings) {
        this.spellings = spellings;
    }

    @Override
    public @Nullable Object findSerializer(Annotated member) {
        return wholeOf(member).map(FormattedValue::writer).orElse(null);
    }

    @Override
    public @Nullable Object findDeserializer(Annotated member) {
        return wholeOf(member).map(FormattedReader::new).orElse(null);
    }

    @Override
    public @Nullable Object findContentSerializer(Annotated member) {
        return formatted(valuesOf(member)).map(FormattedValue::writer).orElse(null);
    }

    @Override
    public @Nullable Object findContentDeserializer(Annotated member) {
        return formatted(valuesOf(member)).map(FormattedReader::new).orElse(null);
    }

    @Override
    public @Nullable Object findKeySerializer(Annotated member) {
        return keysOf(member).map(SerializerModifier.Key::new).orElse(null);
    }

    @Override
    public @Nullable Object findKeyDeserializer(Annotated member) {
        return keysOf(member).map(KeyReader::new).orElse(null);
    }

    /** Refuses a format that would be overlooked, since the global pattern might then read the text as another value. */
    private Optional<FormattedValue> wholeOf(Annotated member) {
        Optional<TypeRef<?>> type = typeOf(member).filter(each -> !hasOwnContentHandler(member));
        Optional<TypeRef<?>> held = type.flatMap(whole -> valuesOf(member)).or(() -> type);
        if (held.isPresent() && formatted(held).isEmpty() && FormattedValue.isWithin(held.get(), spellings)) {
            throw new DeclarationException("Jackson cannot apply the format inside " + type.orElseThrow() + " of "
                    + member + ". Move the formatted value, or the map that holds it, into a record of its own.");
        }
        return formatted(type);
    }

    private static boolean hasOwnContentHandler(Annotated member) {
        JsonSerialize out = member.getAnnotation(JsonSerialize.class);
        JsonDeserialize in = member.getAnnotation(JsonDeserialize.class);
        return (out != null && out.contentUsing() != JsonSerializer.None.class)
                || (in != null && in.contentUsing() != JsonDeserializer.None.class);
    }

    private static boolean hasOwnFormat(Annotated member) {
        JsonFormat format = member.getAnnotation(JsonFormat.class);
        return format != null && JacksonDefaults.isExplicit(JsonFormat.Value.from(format));
    }

    private Optional<FormattedValue> formatted(Optional<TypeRef<?>> type) {
        return type.flatMap(each -> FormattedValue.of(each, spellings));
    }

    private Optional<StringCodec> keysOf(Annotated member) {
        return mapOf(member)
                .<TypeRef<?>>map(map -> map.typeArgument(Map.class, 0))
                .filter(spellings::isFormatted)
                .map(key -> new StringCodec(key, spellings.converters(), true));
    }

    private static Optional<TypeRef<?>> valuesOf(Annotated member) {
        return mapOf(member).map(map -> Types.annotate(map.typeArgument(Map.class, 1), map.annotations()));
    }

    private static Optional<TypeRef<?>> mapOf(Annotated member) {
        return typeOf(member).filter(type -> Map.class.isAssignableFrom(type.rawType()));
    }

    /** Gives a property's type with the annotations of all its members, unless Jackson's own format is among them. */
    private static Optional<TypeRef<?>> typeOf(Annotated annotated) {
        if (!(annotated instanceof AnnotatedMember member) || hasOwnFormat(member)) {
            return Optional.empty();
        }
        AnnotatedType declared = declaredType(member);
        if (declared == null || Types.isJdk(member.getDeclaringClass())) {
            return Optional.empty();
        }
        TypeRef<?> type = TypeRef.of(declared);
        if (!Types.isConcrete(type.type())) {
            type = JacksonDefaults.typeOf(member.getType());
        } else if (type.equals(TypeRef.of(type.type()))) {
            type = fieldBehind(member, type.type()).orElse(type);
        }
        List<Annotation> all = new ArrayList<>(type.annotations());
        if (member.getAllAnnotations() != null) {
            member.getAllAnnotations().annotations().forEach(all::add);
        }
        all.removeIf(annotation -> annotation.annotationType().getPackageName().equals("jakarta.json.bind.annotation"));
        return Optional.of(Types.annotate(type.withAnnotations(List.of()), all));
    }

    private static java.lang.reflect.@Nullable AnnotatedType declaredType(AnnotatedMember member) {
        if (member instanceof AnnotatedParameter parameter && parameter.getMember() instanceof Executable creator) {
            return creator.getParameters()[parameter.getIndex()].getAnnotatedType();
        }
        Member own = member.getMember();
        return own instanceof Method || own instanceof Field
                ? PropertyMember.of(own).annotatedType()
                : null;
    }

    /** Jackson hands a field's annotations on to its accessors, but not those inside the field's type. */
    static Optional<TypeRef<?>> fieldBehind(AnnotatedMember member, Type type) {
        return PropertyScan.declaredBy(member.getDeclaringClass())
                .fields()
                .map(PropertyMember::field)
                .filter(field -> field.getGenericType().equals(type))
                .filter(field -> Stream.of("get", "set")
                        .anyMatch(verb -> member.getName().equalsIgnoreCase(verb + field.getName())))
                .<TypeRef<?>>map(TypeRef::of)
                .findFirst();
    }
}
