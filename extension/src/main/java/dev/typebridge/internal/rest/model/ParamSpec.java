package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.format.Delimiter;
import dev.typebridge.internal.binding.input.Source;
import dev.typebridge.internal.type.Types;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.Encoded;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MultivaluedMap;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter or a field asks of a request. Two that ask the same are equal, wherever they are declared.
 *
 * @param type with every annotation of the declaration
 * @param source {@code BODY} if it has none of the six parameter annotations
 */
public record ParamSpec(
        TypeRef<?> type,
        Source source,
        String name,
        @Nullable String defaultValue,
        boolean encoded) {

    /** The packages whose annotations describe a parameter and do not fill it. */
    private static final List<String> DESCRIPTIVE = List.of(
            "jakarta.validation.",
            "jakarta.annotation.",
            "jakarta.ws.rs.",
            "org.jspecify.",
            "org.eclipse.microprofile.openapi.",
            "io.swagger.");

    /** Reads the annotations; {@code @Encoded} may also come from the method or class around the declaration. */
    public static ParamSpec of(TypeRef<?> type, boolean encodedAround) {
        Source source = Source.BODY;
        String name = "";
        String defaultValue = null;
        boolean encoded = encodedAround;
        for (Annotation annotation : type.annotations()) {
            Map.Entry<Source, String> named = nameIn(annotation);
            if (named != null) {
                source = named.getKey();
                name = named.getValue();
            } else if (annotation instanceof DefaultValue given) {
                defaultValue = given.value();
            }
            encoded |= annotation instanceof Encoded;
        }
        return new ParamSpec(type, source, name, defaultValue, encoded);
    }

    private static Map.@Nullable Entry<Source, String> nameIn(Annotation annotation) {
        if (annotation instanceof QueryParam query) {
            return Map.entry(Source.QUERY, query.value());
        } else if (annotation instanceof PathParam path) {
            return Map.entry(Source.PATH, path.value());
        } else if (annotation instanceof HeaderParam header) {
            return Map.entry(Source.HEADER, header.value());
        } else if (annotation instanceof CookieParam cookie) {
            return Map.entry(Source.COOKIE, cookie.value());
        } else if (annotation instanceof MatrixParam matrix) {
            return Map.entry(Source.MATRIX, matrix.value());
        }
        return annotation instanceof FormParam form ? Map.entry(Source.FORM, form.value()) : null;
    }

    // Written out, here and in the other keys of a deployment, since linking a record's own costs milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParamSpec spec
                && encoded == spec.encoded
                && type.equals(spec.type)
                && source == spec.source
                && name.equals(spec.name)
                && Objects.equals(defaultValue, spec.defaultValue);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + type.rawType().hashCode();
    }

    public ParamSpec withType(TypeRef<?> other) {
        return new ParamSpec(other, source, name, defaultValue, encoded);
    }

    public boolean isNamed() {
        return source != Source.BODY;
    }

    public boolean isCollectionOrArray() {
        return type.rawType().isArray() || Collection.class.isAssignableFrom(type.rawType());
    }

    public boolean isForResolver() {
        return source == Source.HEADER && name.equalsIgnoreCase(ArgumentResolver.SLOT);
    }

    public boolean has(Class<? extends Annotation> annotation) {
        for (Annotation present : type.annotations()) {
            if (annotation.isInstance(present)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether {@code @Valid} is on the parameter or on its elements. Its API need not be present. */
    public boolean isValidated() {
        return element().annotations().stream()
                .anyMatch(annotation -> annotation.annotationType().getName().equals("jakarta.validation.Valid"));
    }

    /** Tells whether a constraint is on the parameter or on its elements. One that only forbids null does not count. */
    public boolean constrainsContent() {
        return layers().stream()
                .flatMap(layer -> layer.annotations().stream())
                .map(Annotation::annotationType)
                .anyMatch(
                        kind -> isConstraint(kind) && !kind.getName().equals("jakarta.validation.constraints.NotNull"));
    }

    private static boolean isConstraint(Class<? extends Annotation> kind) {
        return Stream.of(kind.getAnnotations())
                .anyMatch(meta -> meta.annotationType().getName().equals("jakarta.validation.Constraint"));
    }

    /** Tells whether the runtime would fill this from the request's body. */
    public boolean isEntity() {
        return !isNamed() && !has(Context.class) && !has(BeanParam.class) && !has(Suspended.class);
    }

    /** Tells whether this is the body beyond doubt: a runtime or a provider may fill any other by itself. */
    public boolean isSurelyEntity() {
        Class<?> raw = type.rawType();
        boolean mayBeContext = raw.isInterface()
                && raw != MultivaluedMap.class
                && (raw.getName().startsWith("jakarta.ws.rs.") || raw.getName().startsWith("jakarta.servlet."));
        return isEntity() && !hasForeignAnnotation() && !mayBeContext;
    }

    /** Tells whether an annotation might mean something to a runtime's extension. */
    public boolean hasForeignAnnotation() {
        return type.annotations().stream()
                .map(Annotation::annotationType)
                .anyMatch(kind -> DESCRIPTIVE.stream().noneMatch(kind.getName()::startsWith) && !isConstraint(kind));
    }

    /** Gives the type with every {@code Optional}, collection and array around it taken off. */
    public TypeRef<?> element() {
        List<TypeRef<?>> layers = layers();
        return layers.get(layers.size() - 1);
    }

    /** Gives the type, and then what each container holds. Annotations are handed inwards. */
    public List<TypeRef<?>> layers() {
        List<TypeRef<?>> layers = new ArrayList<>();
        for (TypeRef<?> layer = type; layer != null && !layers.contains(layer); layer = inside(layer)) {
            layers.add(layer);
        }
        return layers;
    }

    private static @Nullable TypeRef<?> inside(TypeRef<?> type) {
        Class<?> raw = type.rawType();
        TypeRef<?> inner = null;
        if (raw.isArray()) {
            inner = type.componentType();
        } else if (raw == Optional.class) {
            inner = type.typeArgument(Optional.class, 0);
        } else if (raw == Iterable.class || (Collection.class.isAssignableFrom(raw) && Types.isJdk(raw))) {
            inner = type.typeArgument(Iterable.class, 0);
        } else if (Types.emptyOptional(raw) != null) {
            Class<?> number =
                    raw == OptionalInt.class ? Integer.class : raw == OptionalLong.class ? Long.class : Double.class;
            inner = TypeRef.of(number);
        }
        if (inner == null) {
            return null;
        }
        // A delimiter is used up by the collection that it splits.
        List<Annotation> handedOn = type.annotations().stream()
                .filter(annotation -> raw == Optional.class
                        || Types.STRING
                                .withAnnotations(List.of(annotation))
                                .annotation(Delimiter.class)
                                .isEmpty())
                .toList();
        return Types.annotate(inner, handedOn);
    }

    /** Gives the parameter annotation as source code has it, such as {@code @QueryParam("day")}. */
    public String annotationText() {
        String kind = source.name().charAt(0) + source.name().substring(1).toLowerCase(Locale.ROOT);
        return "@" + kind + "Param(" + (isForResolver() ? "ArgumentResolver.SLOT" : '"' + name + '"') + ")";
    }
}
