package dev.typebridge.internal.cdi;

import dev.typebridge.Converter;
import dev.typebridge.TypeRef;
import dev.typebridge.internal.engine.TypePair;
import dev.typebridge.internal.type.Types;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.util.AnnotationLiteral;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An injection point of type {@code Converter<S, T>}. Each gets a bean of its own, so that it receives the converter
 * that the engine chooses, with the point's format annotations, rather than one of the application's beans.
 *
 * @param number tells this point's bean from the others
 */
public record ConverterPoint(int number, Type type, TypePair pair, String place) {

    /** The qualifier that ties a point to its bean. */
    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Numbered {
        int value();
    }

    static boolean isOne(InjectionPoint point) {
        Type type = point.getType();
        return (type instanceof ParameterizedType generic ? generic.getRawType() : type) == Converter.class
                && !point.isDelegate()
                && point.getQualifiers().stream().anyMatch(Default.class::isInstance)
                && point.getQualifiers().stream().allMatch(given -> given instanceof Default || given instanceof Any);
    }

    /** Gives empty if the point does not name its two types. */
    public static Optional<ConverterPoint> of(int number, InjectionPoint point) {
        if (!(point.getType() instanceof ParameterizedType generic)
                || !Stream.of(generic.getActualTypeArguments())
                        .allMatch(argument -> Types.isConcrete(argument) && !(argument instanceof WildcardType))) {
            return Optional.empty();
        }
        TypeRef<?> declared = Types.annotate(
                InjectionPoints.declaredType(point), point.getAnnotated().getAnnotations());
        return Optional.of(new ConverterPoint(number, generic, pairOf(declared), InjectionPoints.placeOf(point)));
    }

    public static ConverterPoint of(int number, TypeRef<?> declared, String place) {
        return new ConverterPoint(number, declared.type(), pairOf(declared), place);
    }

    private static TypePair pairOf(TypeRef<?> declared) {
        TypeRef<?> source = declared.typeArgument(Converter.class, 0);
        TypeRef<?> target = declared.typeArgument(Converter.class, 1);
        // A format annotation describes the side that is not text.
        return target.rawType() == String.class && source.rawType() != String.class
                ? new TypePair(Types.annotate(source, declared.annotations()), target)
                : new TypePair(source, Types.annotate(target, declared.annotations()));
    }

    static ConverterPoint standIn(int number) {
        Type type = new TypeRef<Converter<String, String>>() {}.type();
        return new ConverterPoint(number, type, new TypePair(Types.STRING, Types.STRING), "");
    }

    Numbered qualifier() {
        return qualifier(number);
    }

    static Numbered qualifier(int number) {
        return new NumberedLiteral(number);
    }

    @SuppressWarnings("ImmutableAnnotationChecker") // It is immutable; its superclass only caches.
    private static final class NumberedLiteral extends AnnotationLiteral<Numbered> implements Numbered {
        private static final long serialVersionUID = 1L;

        private final int value;

        NumberedLiteral(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }
}
