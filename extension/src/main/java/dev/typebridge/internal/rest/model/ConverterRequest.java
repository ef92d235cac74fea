package dev.typebridge.internal.rest.model;

import dev.typebridge.TypeRef;
import dev.typebridge.internal.type.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a runtime says about a parameter when it asks for a converter or a body. That is less than the declaration has:
 * type-use annotations are missing, and the type may be that of the elements.
 *
 * @param isWrappedAgain true if the runtime asks for an {@code Optional}, and would put the answer into another
 */
public record ConverterRequest(ParamSpec spec, boolean isWrappedAgain) {

    public ConverterRequest(ParamSpec spec) {
        this(spec, false);
    }

    public static ConverterRequest of(Class<?> raw, @Nullable Type generic, Annotation @Nullable [] annotations) {
        // For an array's elements RESTEasy passes the array's generic type; WildFly's check of defaults passes none.
        TypeRef<?> type = generic == null || generic instanceof TypeVariable<?> ? null : TypeRef.of(generic);
        if (type == null || type.rawType() != raw) {
            type = TypeRef.of(raw);
        }
        List<Annotation> given = annotations == null
                ? List.of()
                : Stream.of(annotations).filter(Objects::nonNull).toList();
        return new ConverterRequest(ParamSpec.of(type.withAnnotations(given), false));
    }

    /** Gives the index among the declared {@link ParamSpec#layers} of the type asked about, or -1 for another parameter. */
    public int layerOf(ParamSpec declared) {
        Class<?> raw = declared.type().rawType();
        if ((raw != spec.type().rawType() && !Types.isContainer(raw))
                || declared.source() != spec.source()
                || !declared.name().equals(spec.name())
                || !Objects.equals(declared.defaultValue(), spec.defaultValue())
                || !declared.type().annotations().containsAll(spec.type().annotations())) {
            return -1;
        }
        List<TypeRef<?>> layers = declared.layers();
        for (int i = 0; i < layers.size(); i++) {
            TypeRef<?> layer = layers.get(i);
            if (layer.rawType() == spec.type().rawType()
                    && Types.isSubtype(spec.type(), layer)
                    && (!Types.isConcrete(spec.type().type())
                            || spec.type().type() instanceof Class<?>
                            || Types.isSubtype(layer, spec.type()))) {
                return i;
            }
        }
        return -1;
    }

    /** Orders declarations: the likeliest has the type asked about, and fewest annotations that went unmentioned. */
    public Comparator<ParamSpec> likeliestFirst() {
        return Comparator.comparingInt(
                        (ParamSpec declared) -> declared.type().annotations().size())
                .thenComparingInt(this::layerOf);
    }
}
